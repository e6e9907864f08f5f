import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { Problem } from '../../lib/api/problems.ts';
import { refreshQueries } from '../../lib/api/refresh.ts';
import { useAction } from '../../lib/api/use-action.ts';
import { paths } from '../../lib/paths.ts';
import { toast } from '../../lib/toast.ts';
import { setUrlParams } from '../../lib/url-state.ts';
import { Recompute } from '../product/scenario-menu.tsx';
import { salesOf } from './draft/demand.ts';
import type { Draft } from './draft/draft.ts';
import { marketToStore, subjectOf } from './draft/style-sizes.ts';
import type { Editor } from './draft/use-draft.ts';
import {
  CreateScenario,
  type EvaluateInput,
  type Product,
  type Scenario,
  UpdateScenario,
} from './api/operations.ts';

export interface Saving {
  /** Stores the draft and solves a new version. With `publish`, then asks to publish it. */
  save: (options?: { publish?: boolean; asNew?: boolean }) => Promise<void>;
  pending: boolean;
  problems: readonly Problem[];
}

export function useSaving(
  product: Product,
  scenario: Scenario | null,
  editor: Editor,
  input: EvaluateInput | null,
): Saving {
  const router = useRouter();
  const create = useAction(CreateScenario, { fields: [] });
  const update = useAction(UpdateScenario, { fields: [] });
  const recompute = useAction(Recompute);
  const [pending, setPending] = useState(false);
  const [tried, setTried] = useState<Draft>();
  const { draft, revision, dirty } = editor;

  async function store(
    { market, policy, rules }: EvaluateInput,
    asNew: boolean,
  ): Promise<string | undefined> {
    const startsAt = new Date(draft.start).toISOString();
    const estimates = draft.demand.source === 'estimates' ? salesOf(draft.demand.points) : null;
    const plan = {
      name: draft.name,
      startsAt,
      market: marketToStore(market, product),
      policy,
      rules,
      estimates,
    };
    if (!scenario || asNew) {
      const name = draft.name === scenario?.name ? `${draft.name.slice(0, 240)} (copy)` : draft.name;
      return (await create.run({ input: { ...plan, name, ...subjectOf(product) } }))?.scenario?.id;
    }
    if (!dirty) return scenario.id;
    const stored = (await update.run({ input: { ...plan, scenarioId: scenario.id, revision } }))?.scenario;
    if (stored) editor.markSaved({ revision: stored.revision, draft });
    else refreshQueries();
    return stored?.id;
  }

  async function save({ publish = false, asNew = false } = {}): Promise<void> {
    if (!input || pending) return;
    setPending(true);
    setTried(draft);
    const scenarioId = await store(input, asNew);
    const ladder = scenarioId ? (await recompute.run({ scenarioId }))?.ladder : null;
    if (ladder && !publish) toast(`Saved as version ${ladder.version}`);
    const toPublish = publish && ladder ? ladder.id : null;
    if (scenarioId && scenarioId !== scenario?.id) {
      editor.markSaved({ revision, draft });
      const view = new URLSearchParams(location.search).get('view');
      router.replace(
        paths.scenario(scenarioId) +
          (view ? `&view=${view}` : '') +
          (toPublish ? `&publish=${toPublish}` : ''),
      );
      return;
    }
    setUrlParams({ publish: toPublish });
    setPending(false);
  }

  // A newer revision is shown with what changed in it, once it has loaded.
  const isStale = ({ code, field }: Problem): boolean => code === 'CONFLICT' && field?.at(-1) === 'revision';
  const problems = [...create.problems, ...update.problems].filter((problem) => !isStale(problem));
  return { save, pending, problems: tried === draft ? problems : [] };
}
