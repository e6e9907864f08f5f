import { Button, SegmentedControl, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Notice, ProblemAlert } from '../../../components/feedback/notice.tsx';
import { Status } from '../../../components/feedback/status.tsx';
import { Section } from '../../../components/layout/section.tsx';
import { useSession } from '../../../lib/session.ts';
import type { Fit } from '../../fit/fit.ts';
import { FitPanel } from '../../fit/fit-panel.tsx';
import { useFitting } from '../../fit/use-fitting.ts';
import { demandDraftOf, validDemand } from '../draft/demand.ts';
import { SURENESS } from '../draft/doubt.ts';
import { withFit } from '../draft/from-fit.ts';
import type { DemandDraft, FormProps, SalesPoint } from '../draft/draft.ts';
import { usualPrice } from '../draft/from-scenario.ts';
import { numberOf } from '../draft/numbers.ts';
import type { Product } from '../api/operations.ts';
import { anchorOf, asEstimates, asFormula, asPoints, likelyPrice } from './convert.ts';
import { DemandChart } from './demand-chart.tsx';
import { EstimatesEditor, FormulaEditor, PointsEditor } from './demand-editors.tsx';
import { DoubtField } from './doubt-field.tsx';
import { SellLike } from './sell-like.tsx';

const WAYS = [
  { value: 'estimates', label: 'Estimate' },
  { value: 'points', label: 'Points' },
  { value: 'fit', label: 'From sales' },
  { value: 'formula', label: 'Advanced' },
] as const;
type Way = (typeof WAYS)[number]['value'];

/** An exponential curve is easiest read as two estimates. Other formulas are shown as points. */
function wayOf(demand: DemandDraft): Way {
  if (demand.source !== 'formula') return demand.source;
  return demand.family === 'exponential' ? 'estimates' : 'points';
}

interface DemandCardProps extends FormProps {
  product: Product;
  /** The fit whose curve the draft has. */
  fitInUse: Fit | null;
  isGuess: boolean;
  openingPrice?: string;
}

export function DemandCard({
  product,
  fitInUse,
  isGuess,
  openingPrice,
  draft,
  edit,
  ...fields
}: DemandCardProps): ReactNode {
  const { currency } = fields;
  const [chosenWay, setWay] = useState<Way>(() => (fitInUse ? 'fit' : wayOf(draft.demand)));
  const fitting = useFitting(product);
  const { canPlan } = useSession();
  const own = draft.demand;
  const demand = validDemand(own);
  // A curve with a mistake in it can only be mended where it was typed.
  const way = demand ? chosenWay : own.source;
  const handled = way === 'estimates' ? 'estimates' : 'points';
  const clearingPace = (7 * numberOf(draft.stock)) / numberOf(draft.days);
  const familiar = fitInUse?.meanPrice ?? (handled === 'estimates' ? usualPrice(product) : null);
  const reading = demand && {
    demand,
    currency,
    anchor: anchorOf(demand, familiar ?? likelyPrice(demand, clearingPace)),
  };
  const drawn =
    own.source !== 'formula' && own.source === handled
      ? own
      : reading && (handled === 'estimates' ? asEstimates : asPoints)(reading);
  const points = drawn?.points ?? [];
  const typed = demand && own.source === 'estimates' ? demandDraftOf(demand) : own;

  const setDemand = (changed: DemandDraft): void => edit({ demand: changed });
  function setPoints(moved: SalesPoint[]): void {
    if (drawn) setDemand({ ...drawn, points: moved });
    // A fit's narrow doubt says nothing about numbers typed in its place.
    if (fitInUse && handled === 'estimates') edit({ uncertainty: SURENESS.guess.doubt });
    setWay(handled);
  }
  function adopt(fit: Fit | null): void {
    if (!fit) return;
    edit(withFit(draft, product, fit, fitInUse));
    setWay('fit');
  }
  const shown = fitInUse ?? product.latestFit;

  return (
    <Section
      title="Demand"
      actions={
        fitInUse && <Status tone="info">{fitInUse.periods > 0 ? 'Fitted to sales' : 'Assumed'}</Status>
      }
    >
      <Stack gap="sm">
        <DemandChart
          demand={demand}
          points={points}
          strict={handled === 'estimates'}
          fit={shown}
          currency={currency}
          openingPrice={openingPrice}
          clearingPace={clearingPace}
          onChange={setPoints}
        />
        <SegmentedControl
          aria-label="How to set the curve"
          size="xs"
          fullWidth
          data={[...WAYS]}
          value={way}
          disabled={!demand}
          onChange={setWay}
        />
        {way === 'estimates' && <EstimatesEditor {...fields} points={points} onChange={setPoints} />}
        {way === 'points' && <PointsEditor {...fields} points={points} onChange={setPoints} />}
        {way === 'formula' && (
          <FormulaEditor
            {...fields}
            formula={typed.source === 'formula' ? typed : null}
            onChange={setDemand}
            onFamily={(family) => reading && setDemand(asFormula(reading, family))}
          />
        )}
        {way === 'fit' && (
          <FitPanel fitting={fitting} fit={shown} onFitted={adopt}>
            {product.latestFit?.demand && product.latestFit.id !== fitInUse?.id && (
              <Button size="xs" onClick={() => adopt(product.latestFit)}>
                {fitInUse ? 'Use the newest fit' : 'Use this fit'}
              </Button>
            )}
          </FitPanel>
        )}
        {way === 'fit' && canPlan && !shown?.periods && (
          <SellLike product={product} days={numberOf(draft.days)} onFitted={adopt} />
        )}
        <DoubtField
          draft={draft}
          edit={edit}
          errorAt={fields.errorAt}
          fit={fitInUse}
          figures={way === 'formula'}
        />
        {way !== 'fit' && <ProblemAlert tone="warn" problems={isGuess ? fitting.problems : []} />}
        {isGuess && (
          <Notice
            tone="warn"
            actions={
              canPlan &&
              way !== 'fit' && (
                <Button
                  size="xs"
                  variant="default"
                  loading={fitting.pending}
                  onClick={() => void fitting.fitToSales().then(adopt)}
                >
                  Use sales history instead
                </Button>
              )
            }
          >
            This curve is a guess from the stock and list price. Replace it with what you expect to sell.
          </Notice>
        )}
      </Stack>
    </Section>
  );
}
