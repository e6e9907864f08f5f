import type { Feature } from '../server/runtime/feature.ts';
import { ComparisonResolver } from './comparison-resolver.ts';
import { simulationJob } from './run-simulation.ts';
import {
  LadderSimulationsResolver,
  PolicySimulateResolver,
  SimulationResolver,
  SimulationResultResolver,
} from './simulation-resolver.ts';

export const simulationsFeature: Feature = {
  resolvers: [
    SimulationResolver,
    SimulationResultResolver,
    PolicySimulateResolver,
    LadderSimulationsResolver,
    ComparisonResolver,
  ],
  queues: [simulationJob.queue],
};
