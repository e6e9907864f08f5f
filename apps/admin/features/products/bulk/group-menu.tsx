import { Autocomplete, Button, Menu, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../../components/forms/form-dialog.tsx';
import { graphql } from '../../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../../lib/api/use-action.ts';
import { useLabelNames } from '../list/label-select.tsx';
import type { ProductSelection, Scope } from './selection.ts';

const AddToCollection = graphql(
  `
    mutation AddToCollection($input: CollectionProductsAddInput!) {
      collectionProductsAdd(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const RemoveFromCollection = graphql(
  `
    mutation RemoveFromCollection($input: CollectionProductsRemoveInput!) {
      collectionProductsRemove(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const AddToStyle = graphql(
  `
    mutation AddToStyle($input: StyleProductsAddInput!) {
      styleProductsAdd(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

interface DialogProps {
  onDone: () => void;
  onClose: () => void;
}

function CollectionDialog({ scope, onDone, onClose }: DialogProps & { scope: Scope }): ReactNode {
  const [collection, setCollection] = useState('');
  const add = useAction(AddToCollection, { fields: ['collection'], done: 'Added to the collection' });
  return (
    <FormDialog
      title="Add to a collection"
      submitLabel="Add"
      action={add}
      onClose={onClose}
      onSubmit={async () => (await add.run({ input: { ...scope, collection } })) && onDone()}
    >
      <Autocomplete
        data-autofocus
        label="Collection"
        description="A new name makes the collection. A style joins with all its sizes."
        data={useLabelNames('COLLECTION', collection)}
        value={collection}
        onChange={setCollection}
        error={add.errorAt('collection')}
      />
    </FormDialog>
  );
}

function StyleDialog({ skus, onDone, onClose }: DialogProps & { skus: string[] }): ReactNode {
  const [style, setStyle] = useState('');
  const [title, setTitle] = useState('');
  const add = useAction(AddToStyle, { fields: ['style', 'styleTitle'], done: 'They now share one price' });
  const input = { skus, style, styleTitle: title.trim() || null };
  return (
    <FormDialog
      title="Put in one style"
      submitLabel="Share one price"
      action={add}
      onClose={onClose}
      onSubmit={async () => (await add.run({ input })) && onDone()}
    >
      <TextInput
        data-autofocus
        label="Style code"
        description="A new code makes the style."
        value={style}
        onChange={(event) => setStyle(event.currentTarget.value)}
        error={add.errorAt('style')}
      />
      <TextInput
        label="Style title"
        placeholder="Optional"
        value={title}
        onChange={(event) => setTitle(event.currentTarget.value)}
        error={add.errorAt('styleTitle')}
      />
      <Text c="dimmed">
        They need the same list price. Each keeps its own stock. A style has one plan, so the scenarios of
        those that join it are archived.
      </Text>
    </FormDialog>
  );
}

interface GroupMenuProps {
  selection: ProductSelection;
  /** The one that the list is narrowed to. */
  collection: string | null;
}

export function GroupMenu({ selection, collection }: GroupMenuProps): ReactNode {
  const [dialog, setDialog] = useState<'collection' | 'style' | null>(null);
  const remove = useAction(RemoveFromCollection, { done: 'Taken out of the collection' });
  const { scope } = selection;
  const closing = { onDone: () => selection.onChange(new Set()), onClose: () => setDialog(null) };
  return (
    <>
      <Menu>
        <Menu.Target>
          <Button size="xs" px={10} variant="default" loading={remove.pending}>
            Group
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setDialog('collection')}>Add to a collection</Menu.Item>
          {collection !== null && (
            <Menu.Item
              onClick={() => void remove.run({ input: { ...scope, collection } }).then(closing.onDone)}
            >
              Take out of {collection}
            </Menu.Item>
          )}
          <Menu.Item disabled={!scope.skus} onClick={() => setDialog('style')}>
            Put in one style
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {dialog === 'collection' && <CollectionDialog scope={scope} {...closing} />}
      {dialog === 'style' && scope.skus && <StyleDialog skus={scope.skus} {...closing} />}
    </>
  );
}
