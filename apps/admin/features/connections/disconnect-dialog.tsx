import { Checkbox, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { type Connection, Disconnect } from './operations.ts';

export function DisconnectDialog({
  connection,
  onClose,
}: {
  connection: Connection;
  onClose: () => void;
}): ReactNode {
  const [restorePrices, setRestorePrices] = useState(true);
  const disconnect = useAction(Disconnect, { fields: [] });
  return (
    <FormDialog
      title={`Disconnect ${connection.name}?`}
      submitLabel="Disconnect"
      danger
      action={disconnect}
      onSubmit={async () =>
        (await disconnect.run({ input: { connectionId: connection.id, restorePrices } })) && onClose()
      }
      onClose={onClose}
    >
      <Text>Orders stop coming in, and Rungs forgets the key. Products and their sales stay here.</Text>
      <Checkbox
        label="Put the shop’s own prices back first"
        description="That cuts any price that has risen above them. Clear this only if the shop cannot be reached."
        checked={restorePrices}
        onChange={(event) => setRestorePrices(event.currentTarget.checked)}
      />
    </FormDialog>
  );
}
