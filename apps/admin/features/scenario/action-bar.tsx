import { Button, Group, Loader, SegmentedControl, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Status } from '../../components/feedback/status.tsx';
import { useFormat, useSession } from '../../lib/session.ts';
import { setUrlParams } from '../../lib/url-state.ts';
import type { Editor } from './draft/use-draft.ts';
import type { Product, Scenario } from './api/operations.ts';
import type { Evaluation } from './results/evaluation.ts';
import type { Saving } from './use-saving.ts';
import classes from './workbench.module.css';

const VIEWS = [
  { value: 'plan', label: 'Plan' },
  { value: 'compare', label: 'Compare' },
];

/** The headline result, which stays in view while the form scrolls. */
function Summary({
  evaluation: { answer, pending, problems },
  valid,
}: {
  evaluation: Evaluation;
  valid: boolean;
}): ReactNode {
  const format = useFormat();
  const policy = answer?.data.evaluate;
  return (
    <Group className={classes.summary} gap="2px 8px">
      {!valid || problems.length > 0 ? (
        <Status tone="bad">{valid ? 'No result' : 'A field needs mending'}</Status>
      ) : (
        policy && (
          <>
            <Text>
              <b>{format.roughMoney(policy.projection.expectedRevenue, policy.currency)}</b> expected
            </Text>
            {answer.variables.rough && <Status>Rough</Status>}
            {!policy.feasibility.robust && <Status tone="bad">Rewards waiting</Status>}
          </>
        )
      )}
      {pending && <Loader size={12} aria-hidden />}
    </Group>
  );
}

interface ActionBarProps {
  comparing: boolean;
  product: Product;
  scenario: Scenario | null;
  editor: Editor;
  saving: Saving;
  evaluation: Evaluation;
  valid: boolean;
}

export function ActionBar({
  comparing,
  product,
  scenario,
  editor,
  saving,
  evaluation,
  valid,
}: ActionBarProps): ReactNode {
  const { canPlan } = useSession();
  const ladder = scenario?.latestLadder;
  const current = ladder && !scenario.outdated && !editor.dirty ? ladder : null;
  const blocked = !valid || editor.conflict !== null || saving.pending;
  const settled =
    current &&
    (current.id === product.liveLadder?.id
      ? 'Published'
      : current.publication?.state === 'PENDING' && 'Awaiting approval');
  const standing = editor.dirty
    ? 'Unsaved changes'
    : !scenario
      ? 'Not saved yet'
      : current && `Version ${current.version} saved`;
  return (
    <div className={classes.bar}>
      <SegmentedControl
        aria-label="View"
        data={VIEWS}
        value={comparing ? 'compare' : 'plan'}
        className={classes.views}
        onChange={(view) => setUrlParams({ view: view === 'plan' ? null : view }, { push: true })}
      />
      <Summary evaluation={evaluation} valid={valid} />
      <Group gap="xs" ml="auto" justify="flex-end">
        <Text size="xs" c="dimmed" role="status" visibleFrom={editor.dirty && canPlan ? 'xs' : undefined}>
          {editor.dirty && !canPlan ? 'Your changes are only a trial' : standing}
        </Text>
        {editor.dirty && (
          <Button variant="subtle" color="gray" px="xs" disabled={saving.pending} onClick={editor.discard}>
            Discard
          </Button>
        )}
        {canPlan && !scenario?.archivedAt && (
          <>
            {!current && (
              <Button variant="default" disabled={blocked} onClick={() => void saving.save()}>
                {scenario && !editor.dirty ? 'Recompute' : 'Save'}
              </Button>
            )}
            <Button
              disabled={blocked || Boolean(settled)}
              loading={saving.pending}
              onClick={() =>
                current ? setUrlParams({ publish: current.id }) : void saving.save({ publish: true })
              }
            >
              {settled || (current ? 'Publish' : 'Save and publish')}
            </Button>
          </>
        )}
      </Group>
    </div>
  );
}
