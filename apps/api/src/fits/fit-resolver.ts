import { demandBand, demandFromEstimates, forecastSales, marketOfFit } from '@rungs/pricing-core';
import { Arg, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { loadProduct } from '../catalog/load-products.ts';
import { Product } from '../catalog/product-types.ts';
import { JobPayload } from '../jobs/job-types.ts';
import { ScenarioPayload } from '../planning/scenarios/scenario-types.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { createScenariosFromFits } from './bulk-from-fits.ts';
import { EstimatedDemand, FitBandPoint, FitObservation } from './chart-types.ts';
import {
  DemandEstimatesInput,
  DemandFitInput,
  ScenarioBulkCreateFromFitsInput,
  ScenarioCreateFromFitInput,
} from './fit-inputs.ts';
import { fitProduct } from './fit-product.ts';
import { DemandFit, DemandFitPayload } from './fit-types.ts';
import { CurveOrigin, FittedMarket, Forecast, ForecastStepInput } from './forecast-types.ts';
import { loadFit, loadObservations, originOf, type StoredFit } from './load-fits.ts';
import { createScenarioFromFit } from './scenario-from-fit.ts';

@Resolver(() => DemandFit)
export class FitResolver {
  @Authorized(Role.VIEWER)
  @Query(() => DemandFit, { nullable: true, description: 'One stored fit; null for an unknown id.' })
  fit(@Arg('id', () => ID) id: string, @Ctx() context: Context): Promise<DemandFit | null> {
    return loadFit(context, id);
  }

  @Authorized(Role.VIEWER)
  @Query(() => EstimatedDemand, {
    description: 'Traffic and a curve from "about N a week at this price, and M at that one".',
  })
  demandFromEstimates(
    @Arg('input', () => DemandEstimatesInput) input: DemandEstimatesInput,
  ): EstimatedDemand {
    return demandFromEstimates(input);
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => DemandFitPayload, {
    description:
      "Fits a demand curve to a product's imported and live sales, and stores it. Read its warnings before pricing by it.",
  })
  async demandFit(
    @Arg('input', () => DemandFitInput) input: DemandFitInput,
    @Ctx() context: Context,
  ): Promise<DemandFitPayload> {
    return { fit: await fitProduct(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ScenarioPayload, {
    description: 'Makes a scenario from a fit, and solves its first ladder.',
  })
  async scenarioCreateFromFit(
    @Arg('input', () => ScenarioCreateFromFitInput) input: ScenarioCreateFromFitInput,
    @Ctx() context: Context,
  ): Promise<ScenarioPayload> {
    return { scenario: await createScenarioFromFit(context, input) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => JobPayload, {
    description:
      "The same for many products, as a job. Each item's result is a scenario's id, and its message holds the fit's warnings.",
  })
  async scenarioBulkCreateFromFits(
    @Arg('input', () => ScenarioBulkCreateFromFitsInput) input: ScenarioBulkCreateFromFitsInput,
    @Ctx() context: Context,
  ): Promise<JobPayload> {
    return { job: await createScenariosFromFits(context, input) };
  }

  @FieldResolver(() => Product, { description: 'Whose sales it describes.' })
  product(@Root() { productId }: StoredFit, @Ctx() context: Context): Promise<Product | null> {
    return loadProduct(context, productId);
  }

  @FieldResolver(() => [FitObservation], {
    description: 'The history as it stood when it was fitted, in time order: up to 4,000 periods.',
  })
  observations(@Root() { id }: StoredFit, @Ctx() context: Context): Promise<FitObservation[]> {
    return loadObservations(context, id);
  }

  @FieldResolver(() => [FitBandPoint], {
    description:
      'The curve with its 95% band, over the prices seen and a little beyond. Empty without a curve.',
  })
  band(@Root() { fit }: StoredFit): FitBandPoint[] {
    return demandBand(fit);
  }

  @FieldResolver(() => Forecast, {
    nullable: true,
    description:
      'Demand in the days right after the history, at these prices in turn, with stock to spare. Null without a curve.',
  })
  forecast(
    @Root() { fit }: StoredFit,
    @Arg('steps', () => [ForecastStepInput]) steps: ForecastStepInput[],
  ): Forecast | null {
    return fit.demand && forecastSales(fit, steps);
  }

  @FieldResolver(() => FittedMarket, {
    nullable: true,
    description:
      'Its demand with its doubt and returns, as a scenario from it has them. Null without a curve.',
  })
  market(@Root() { fit }: StoredFit): FittedMarket | null {
    return marketOfFit(fit);
  }

  @FieldResolver(() => CurveOrigin, { description: 'What it rests on.' })
  origin(@Root() { fit }: StoredFit): CurveOrigin {
    return originOf(fit);
  }
}
