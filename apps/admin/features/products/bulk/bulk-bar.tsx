import { Button, CloseButton, Group, Menu, Paper, Text } from '@mantine/core';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql } from '../../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../../lib/api/use-action.ts';
import { paths } from '../../../lib/paths.ts';
import { useSession } from '../../../lib/session.ts';
import { setUrlParams } from '../../../lib/url-state.ts';
import { CloseSeasonsDialog } from '../../life-cycle/close-seasons-dialog.tsx';
import { StatusDialog } from '../../life-cycle/status-dialog.tsx';
import { useListState } from '../list/list-state.ts';
import { GroupMenu } from './group-menu.tsx';
import { CreateReview, PlanDialog } from './plan-dialog.tsx';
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

/** Floats under the list, but comes before it for the keyboard, which would otherwise pass every row first. */
export function BulkBar({
  selection,
  collection,
}: {
  selection: ProductSelection;
  collection: string | null;
}): ReactNode {
  const { format } = useSession();
  const router = useRouter();
  const [dialog, setDialog] = useState<'plan' | 'close' | 'status' | null>(null);
  const { eachSize } = useListState();
  const recompute = useAction(RecomputeMany);
  const review = useAction(CreateReview);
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
          <GroupMenu selection={selection} collection={collection} />
          <Button size="xs" px={10} variant="default" onClick={() => setDialog('plan')}>
            Plan a season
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
          <Button
            size="xs"
            px={10}
            loading={review.pending}
            onClick={() =>
              void review
                .run({ input: scope })
                .then((made) => made?.review && router.push(paths.review(made.review.id)))
            }
          >
            Review and publish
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
      {dialog === 'plan' && <PlanDialog chosen={{ scope, name: products }} onClose={close} />}
    </Paper>
  );
}
