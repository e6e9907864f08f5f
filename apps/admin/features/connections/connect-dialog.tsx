import { SegmentedControl, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { type Connection, Create, Update } from './operations.ts';
import { shopFieldPaths, ShopFields, shopInput, type ShopValues } from './shop-fields.tsx';
import { PLATFORM_NAMES } from './words.ts';

export function ConnectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [platform, setPlatform] = useState<Connection['platform']>('VENDURE');
  const [name, setName] = useState('Web shop');
  const [values, setValues] = useState<ShopValues>({});
  const create = useAction(Create, { fields: ['name', ...shopFieldPaths(platform)], done: 'Connected' });
  return (
    <FormDialog
      title="Connect a shop"
      submitLabel="Connect"
      action={create}
      onSubmit={async () =>
        (await create.run({ input: { name, ...shopInput(platform, values) } })) && onClose()
      }
      onClose={onClose}
    >
      <SegmentedControl
        aria-label="Platform"
        data={Object.entries(PLATFORM_NAMES).map(([value, label]) => ({ value, label }))}
        value={platform}
        onChange={(value) => {
          create.clear();
          setPlatform(value as Connection['platform']);
        }}
      />
      <TextInput
        data-autofocus
        label="Name"
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
        error={create.errorAt('name')}
      />
      <ShopFields platform={platform} values={values} onChange={setValues} errorAt={create.errorAt} />
      <Text c="dimmed">
        Rungs begins by watching. It changes nothing in the shop until you switch that on.
      </Text>
    </FormDialog>
  );
}

export function KeyDialog({
  connection,
  onClose,
}: {
  connection: Connection;
  onClose: () => void;
}): ReactNode {
  const { id: connectionId, platform, address } = connection;
  const [values, setValues] = useState<ShopValues>({ url: address, shop: address });
  const update = useAction(Update, { fields: shopFieldPaths(platform), done: 'Key replaced' });
  return (
    <FormDialog
      title={`New key: ${connection.name}`}
      submitLabel="Replace the key"
      action={update}
      onSubmit={async () =>
        (await update.run({ input: { connectionId, ...shopInput(platform, values) } })) && onClose()
      }
      onClose={onClose}
    >
      <ShopFields platform={platform} values={values} onChange={setValues} errorAt={update.errorAt} />
    </FormDialog>
  );
}
