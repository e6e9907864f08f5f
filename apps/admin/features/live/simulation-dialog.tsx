import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { NumberField } from '../../components/forms/number-field.tsx';
import { wholeNumberProblem } from '../../components/forms/whole-number.ts';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';

const Run = graphql(
  `
    mutation RunSimulation($input: SimulationRunInput!) {
      simulationRun(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

const SEED = 1;

interface SimulationDialogProps {
  ladder: { id: string; version: number; inputs: { market: { monitoringCost: number } } };
  onClose: () => void;
}

export function SimulationDialog({ ladder, onClose }: SimulationDialogProps): ReactNode {
  const [runs, setRuns] = useState('1000');
  const [percent, setPercent] = useState('40');
  const action = useAction(Run, { fields: ['simulation.runs'] });
  const runsProblem = wholeNumberProblem(runs);
  const percentProblem =
    percent !== '' && Number(percent) >= 0 && Number(percent) <= 100
      ? undefined
      : 'Enter a share from 0 to 100.';
  const customers = {
    strategicShare: Number(percent) / 100,
    monitoringCost: ladder.inputs.market.monitoringCost,
  };
  const input = { ladderId: ladder.id, simulation: { runs: Number(runs), seed: SEED, customers } };
  return (
    <FormDialog
      title={`Simulate version ${ladder.version}`}
      submitLabel="Simulate"
      disabled={(runsProblem ?? percentProblem) !== undefined}
      action={action}
      onSubmit={async () => (await action.run({ input })) && onClose()}
      onClose={onClose}
    >
      <Text c="dimmed">Plays the season many times with random shoppers, and keeps the result.</Text>
      <NumberField
        data-autofocus
        label="Shoppers ready to wait"
        unit="%"
        value={percent}
        onChange={setPercent}
        error={percentProblem}
      />
      <NumberField
        label="Seasons to play"
        value={runs}
        onChange={setRuns}
        error={runsProblem ?? action.errorAt('simulation.runs')}
      />
    </FormDialog>
  );
}
