import { Code, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { NumberField } from '../../components/forms/number-field.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { type Connection, Update } from './operations.ts';

const INTERVALS = [
  ['pollSeconds', 'Seconds between looks for orders'],
  ['writeSeconds', 'Fewest seconds between two changes of one price'],
  ['sweepSeconds', 'Seconds between readings of the catalogue and its stock'],
] as const;

export function SettingsDialog({
  connection,
  onClose,
}: {
  connection: Connection;
  onClose: () => void;
}): ReactNode {
  const [name, setName] = useState(connection.name);
  const [typed, setTyped] = useState(() =>
    Object.fromEntries(INTERVALS.map(([key]) => [key, String(connection[key])])),
  );
  const update = useAction(Update, {
    fields: ['name', ...INTERVALS.map(([key]) => key)],
    done: 'Connection saved',
  });
  const isWhole = (key: string): boolean => /^\d{1,9}$/.test(typed[key] ?? '');
  const seconds = Object.fromEntries(INTERVALS.map(([key]) => [key, Number(typed[key])]));
  return (
    <FormDialog
      title={`Settings: ${connection.name}`}
      submitLabel="Save"
      action={update}
      disabled={!INTERVALS.every(([key]) => isWhole(key))}
      onSubmit={async () =>
        (await update.run({ input: { connectionId: connection.id, name, ...seconds } })) && onClose()
      }
      onClose={onClose}
    >
      <TextInput
        data-autofocus
        label="Name"
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
        error={update.errorAt('name')}
      />
      {INTERVALS.map(([key, label]) => (
        <NumberField
          key={key}
          label={label}
          value={typed[key] ?? ''}
          onChange={(text) => setTyped({ ...typed, [key]: text })}
          error={isWhole(key) ? update.errorAt(key) : 'Enter a whole number.'}
        />
      ))}
      {connection.webhookPath && (
        <Text c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          If the shop can reach Rungs, its order webhooks make a look happen at once. Send them to{' '}
          <Code>{location.origin + connection.webhookPath}</Code>
        </Text>
      )}
    </FormDialog>
  );
}
