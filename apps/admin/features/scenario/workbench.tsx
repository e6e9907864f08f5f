import { Button, Stack } from '@mantine/core';
import { useRouter } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { ProblemAlert } from '../../components/feedback/notice.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Link } from '../../components/link.tsx';
import { messageAt } from '../../lib/api/problems.ts';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';
import { PublishDialog } from '../live/publish-dialog.tsx';
import { ScenarioMenu } from '../product/scenario-menu.tsx';
import { asWholeStyle, sharedStyle } from '../products/whole-style.ts';
import { ActionBar } from './action-bar.tsx';
import { CompareView } from './compare/compare-view.tsx';
import { DemandCard } from './demand/demand-card.tsx';
import { capOf, capped, restsOn } from './draft/from-fit.ts';
import { draftOf, startingDraft } from './draft/from-scenario.ts';
import { changedParts } from './draft/merge.ts';
import { withoutStyleSizes } from './draft/style-sizes.ts';
import { inputOf } from './draft/to-input.ts';
import { useDraft } from './draft/use-draft.ts';
import { MethodCard } from './form/method-card.tsx';
import { ReturnsCard } from './form/returns-card.tsx';
import { RulesCard } from './form/rules-card.tsx';
import { SeasonCard } from './form/season-card.tsx';
import { ConflictNotice, StandingNotice } from './notices.tsx';
import type { Product, Scenario } from './api/operations.ts';
import { useEvaluation } from './results/evaluation.ts';
import { Results } from './results/results.tsx';
import { useSaving } from './use-saving.ts';
import classes from './workbench.module.css';

export function Workbench({
  product: own,
  scenario,
}: {
  product: Product;
  scenario: Scenario | null;
}): ReactNode {
  const product = useMemo(() => asWholeStyle(own), [own]);
  const style = sharedStyle(product);
  const { me, shop, format, canPlan } = useSession();
  const router = useRouter();
  const { sku, currency } = product;
  const comparing = useUrlParam('view') === 'compare';
  const ladderToPublish = useUrlParam('publish');

  const saved = useMemo(
    () =>
      scenario
        ? {
            revision: scenario.revision,
            draft: withoutStyleSizes(draftOf(scenario, product.currency, shop.timeZone), product),
          }
        : { revision: 0, draft: startingDraft(product, shop.timeZone) },
    [scenario, product, shop.timeZone],
  );
  const editor = useDraft(`draft:${me.id}:${scenario?.id ?? `new:${sku}`}`, saved);
  const { draft, edit } = editor;
  const fitInUse = [product.latestFit, scenario?.fit].find((fit) => restsOn(draft, fit)) ?? null;
  const { value: input, problems: mistakes } = useMemo(
    () => inputOf(capped(draft, product, fitInUse), product, shop.timeZone),
    [draft, product, fitInUse, shop.timeZone],
  );
  const evaluation = useEvaluation(input);
  const saving = useSaving(product, scenario, editor, input);

  const problems = [...mistakes, ...evaluation.problems, ...saving.problems];
  const form = { draft, edit, currency, errorAt: (path: string) => messageAt(problems, path) };
  const isLive = scenario !== null && product.liveLadder?.scenario.id === scenario.id;
  const startsAt = new Date(draft.start).toISOString();

  return (
    <Page
      title={draft.name.trim() || 'Untitled scenario'}
      back={{ href: paths.product(sku), label: product.title }}
      subtitle={`${style ? `Style ${style.code}` : sku} · ${input ? `${format.count(input.market.stock, 'unit')} over ${format.count(Number(draft.days), 'day')} from` : 'from'} ${format.date(draft.start)}`}
      badges={
        <>
          {isLive && <Status tone="brand">Version {product.liveLadder?.version} is live</Status>}
          {scenario?.archivedAt && <Status>Archived</Status>}
          {product.sample && <Status>Invented sample</Status>}
        </>
      }
      actions={
        <>
          {product.liveLadder && (
            <Button variant="default" component={Link} href={paths.live(sku)}>
              Live season
            </Button>
          )}
          {scenario && <ScenarioMenu scenario={scenario} large />}
        </>
      }
    >
      <ActionBar
        comparing={comparing}
        product={product}
        scenario={scenario}
        editor={editor}
        saving={saving}
        evaluation={evaluation}
        valid={input !== null}
      />
      <ConflictNotice editor={editor} saving={saving} />
      <ProblemAlert title="The scenario was not saved" problems={saving.problems} />
      <StandingNotice scenario={scenario} isLive={isLive} />
      {comparing ? (
        <CompareView form={form} product={product} input={input} mistakes={mistakes} />
      ) : (
        <div className={classes.columns}>
          <Stack gap="md">
            <DemandCard
              {...form}
              product={product}
              fitInUse={fitInUse}
              isGuess={!scenario && !fitInUse && !changedParts(saved.draft, draft).includes('demand')}
              openingPrice={evaluation.answer?.data.evaluate.openingPrice}
            />
            <SeasonCard {...form} onHand={product.stock} />
            <ReturnsCard {...form} styleSizes={style?.productCount} />
            <MethodCard {...form} product={product} />
            <RulesCard {...form} input={input} cap={fitInUse && capOf(draft, product, fitInUse)} />
          </Stack>
          <Results
            evaluation={evaluation}
            mistakes={mistakes}
            startsAt={startsAt}
            fitId={fitInUse?.id}
            onRecommended={() => edit({ policy: { ...draft.policy, kind: 'RECOMMENDED' } })}
          />
        </div>
      )}
      {ladderToPublish && canPlan && (
        <PublishDialog
          ladderId={ladderToPublish}
          onClose={() => setUrlParams({ publish: null })}
          onPublished={() => router.push(paths.live(sku))}
        />
      )}
    </Page>
  );
}
