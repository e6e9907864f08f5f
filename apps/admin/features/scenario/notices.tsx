import { Button } from '@mantine/core';

import { type ReactNode, useEffect } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { useSession } from '../../lib/session.ts';
import { type Draft, PART_NAMES } from './draft/draft.ts';
import type { Editor } from './draft/use-draft.ts';
import type { Scenario } from './api/operations.ts';
import type { Saving } from './use-saving.ts';

const listOf = (parts: (keyof Draft)[]): string =>
  parts.map((part) => PART_NAMES[part].toLowerCase()).join(', ');

export function ConflictNotice({ editor, saving }: { editor: Editor; saving: Saving }): ReactNode {
  const { canPlan } = useSession();
  const conflict = saving.pending ? null : editor.conflict;
  const shown = conflict !== null;
  useEffect(() => {
    if (shown) window.scrollTo({ top: 0 });
  }, [shown]);
  if (!conflict) return null;
  const actions = (
    <>
      <Button size="xs" onClick={editor.combine}>
        Combine with my changes
      </Button>
      {canPlan && (
        <Button size="xs" variant="default" onClick={() => void saving.save({ asNew: true })}>
          Save mine as a new scenario
        </Button>
      )}
      <Button size="xs" variant="default" onClick={editor.discard}>
        Use theirs
      </Button>
    </>
  );
  return (
    <Notice tone="warn" title="Someone else saved this scenario while you were editing" actions={actions}>
      Your changes are still here, and not saved.{' '}
      {conflict.theirs.length > 0 && `They changed: ${listOf(conflict.theirs)}. `}
      {conflict.both.length > 0 && `Combining keeps your ${listOf(conflict.both)} in place of theirs.`}
    </Notice>
  );
}

/** Says where the figures on screen differ from what is stored or charged. */
export function StandingNotice({
  scenario,
  isLive,
}: {
  scenario: Scenario | null;
  isLive: boolean;
}): ReactNode {
  if (scenario?.archivedAt)
    return <Notice>This scenario is archived. It must be restored before changes can be saved.</Notice>;
  return (
    isLive && (
      <Notice>
        The figures here cover the whole season from its full stock. Saving works out a new version from the
        stock, date and price of now; the posted price changes only when that is published.
      </Notice>
    )
  );
}
