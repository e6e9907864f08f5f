import { Button, CloseButton, Group, Menu, Paper, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../../components/forms/form-dialog.tsx';
import { graphql } from '../../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../../lib/api/use-action.ts';
import { useSession } from '../../../lib/session.ts';
import { setUrlParams } from '../../../lib/url-state.ts';
import { CloseSeasonsDialog } from '../../life-cycle/close-seasons-dialog.tsx';
import { StatusDialog } from '../../life-cycle/status-dialog.tsx';
import { useListState } from '../list/list-state.ts';
import { FromFitsDialog } from './from-fits-dialog.tsx';
import { GroupMenu } from './group-menu.tsx';
import type { ProductSelection } from './selection.ts';

const RecomputeMany = graphql(
  `
    mutation RecomputeMany($filter: ScenarioFilter!) {
      ladderBulkRecompute(input: { filter: $filter }) {
        job {
          id
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const PublishMany = graphql(
  `
    mutation PublishMany($filter: ScenarioFilter!) {
      ladderBulkPublish(input: { filter: $filter, currentOnly: true }) {
        job {
          id
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

/** Floats under the list, but comes before it for the keyboard, which would otherwise pass every row first. */
export function BulkBar({
  selection,
  collection,
}: {
  selection: ProductSelection;
  collection: string | null;
}): ReactNode {
  const { format, shop } = useSession();
  const [dialog, setDialog] = useState<'fits' | 'publish' | 'close' | 'status' | null>(null);
  const { eachSize } = useListState();
  const recompute = useAction(RecomputeMany);
  const publish = useAction(PublishMany, { fields: [] });
  const { count, total, scope } = selection;
  const filter = { skus: scope.skus, search: scope.search, product: scope.filter };
  const products = format.count(count, 'product');
  const close = (): void => setDialog(null);

  function follow(started: { job: { id: string } | null } | undefined): void {
    if (!started?.job) return;
    setUrlParams({ job: started.job.id });
    selection.onChange(new Set());
    window.scrollTo({ top: 0 });
  }

  return (
    <Paper
      role="group"
      aria-label="Selected products"
      withBorder
      shadow="lg"
      radius={10}
      p="xs"
      pos="sticky"
      bottom={16}
      mx="auto"
      style={{ zIndex: 5, order: 1 }}
    >
      <Group gap="xs" justify="center">
        <CloseButton aria-label="Clear the selection" onClick={() => selection.onChange(new Set())} />
        <Text fw={600} role="status">
          {format.number(count)} selected
        </Text>
        {count < total && (
          <Button size="xs" variant="subtle" onClick={selection.selectAll}>
            Select all {format.number(total)}
          </Button>
        )}
        <Group gap={6} justify="center">
          <Menu position="top">
            <Menu.Target>
              <Button size="xs" px={10} variant="default">
                More
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item onClick={() => setDialog('close')}>Close seasons</Menu.Item>
              <Menu.Item onClick={() => setDialog('status')}>Take off sale, archive or restore</Menu.Item>
            </Menu.Dropdown>
          </Menu>
          <GroupMenu selection={selection} collection={collection} />
          <Button size="xs" px={10} variant="default" onClick={() => setDialog('fits')}>
            Create scenarios from fits
          </Button>
          <Button
            size="xs"
            px={10}
            variant="default"
            loading={recompute.pending}
            onClick={() => void recompute.run({ filter }).then(follow)}
          >
            Recompute
          </Button>
          <Button size="xs" px={10} onClick={() => setDialog('publish')}>
            Publish
          </Button>
        </Group>
      </Group>
      {dialog === 'close' && (
        <CloseSeasonsDialog selection={scope} about={products} onStarted={follow} onClose={close} />
      )}
      {dialog === 'status' && (
        <StatusDialog
          selection={scope}
          about={products}
          wholeStyles={!eachSize}
          onDone={() => selection.onChange(new Set())}
          onClose={close}
        />
      )}
      {dialog === 'fits' && (
        <FromFitsDialog scope={scope} products={products} onStarted={follow} onClose={close} />
      )}
      {dialog === 'publish' && (
        <FormDialog
          title={`Publish ladders for ${products}?`}
          submitLabel={shop.requireApproval ? 'Ask for approval' : 'Publish'}
          action={publish}
          onClose={close}
          onSubmit={() => publish.run({ filter }).then(follow)}
        >
          <Text>
            For each product, the latest ladder of the scenario in this list will set the posted price from
            the start of its season
            {shop.requireApproval && ', once a second person approves'}.
          </Text>
          <Text c="dimmed">
            A ladder that rewards waiting, or that would cut a price in mid-season, is not published. You will
            see which.
          </Text>
        </FormDialog>
      )}
    </Paper>
  );
}
