import { Button, SegmentedControl, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Notice } from '../../../components/feedback/notice.tsx';
import { Status } from '../../../components/feedback/status.tsx';
import { Section } from '../../../components/layout/section.tsx';
import type { Fit } from '../../fit/fit.ts';
import { FitPanel } from '../../fit/fit-panel.tsx';
import { demandDraftOf, validDemand } from '../draft/demand.ts';
import type { DemandDraft, FormProps, SalesPoint } from '../draft/draft.ts';
import { usualPrice } from '../draft/from-scenario.ts';
import { numberOf } from '../draft/numbers.ts';
import type { Product } from '../api/operations.ts';
import { anchorOf, asEstimates, asFormula, asPoints, likelyPrice } from './convert.ts';
import { DemandChart } from './demand-chart.tsx';
import { EstimatesEditor, FormulaEditor, PointsEditor } from './demand-editors.tsx';

const WAYS = [
  { value: 'estimates', label: 'Estimate' },
  { value: 'points', label: 'Points' },
  { value: 'fit', label: 'From sales' },
  { value: 'formula', label: 'Advanced' },
] as const;
type Way = (typeof WAYS)[number]['value'];

/** Two estimates are stored as the exponential curve through them. Other formulas are easiest read as points. */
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
    setWay(handled);
  }
  function adopt(fit: Fit | null): void {
    if (fit?.demand) setDemand(demandDraftOf(fit.demand));
  }

  return (
    <Section title="Demand" actions={fitInUse && <Status tone="info">Fitted to sales</Status>}>
      <Stack gap="sm">
        <DemandChart
          demand={demand}
          points={points}
          strict={handled === 'estimates'}
          fit={fitInUse ?? product.latestFit}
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
          <FitPanel sku={product.sku} fit={product.latestFit} onFitted={adopt}>
            {product.latestFit?.demand && product.latestFit.id !== fitInUse?.id && (
              <Button size="xs" onClick={() => adopt(product.latestFit)}>
                Use this fit
              </Button>
            )}
          </FitPanel>
        )}
        {isGuess && way !== 'fit' && (
          <Notice
            tone="warn"
            actions={
              <Button size="xs" variant="default" onClick={() => setWay('fit')}>
                Use sales history instead
              </Button>
            }
          >
            This curve is a guess from the stock and list price. Replace it with what you expect to sell.
          </Notice>
        )}
      </Stack>
    </Section>
  );
}
