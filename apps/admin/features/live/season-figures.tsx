import type { ReactNode } from 'react';
import { Figure, Figures } from '../../components/layout/figures.tsx';
import { Section } from '../../components/layout/section.tsx';
import type { Format } from '../../lib/format/format.ts';
import { useFormat } from '../../lib/session.ts';
import { asWholeStyle, sharedStyle } from '../products/whole-style.ts';
import type { LiveProduct, Season } from './live-product.ts';

function nextSteps(
  format: Format,
  { nextStockStep, nextTimeStep }: Season,
  currency: string,
): { price: string; when: string }[] {
  return [
    nextStockStep && {
      price: format.money(nextStockStep.price, currency),
      when: `after ${format.count(nextStockStep.afterUnits, 'more sale')}`,
    },
    nextTimeStep && {
      price: format.money(nextTimeStep.price, currency),
      when: `on ${format.dateTime(nextTimeStep.at)}`,
    },
  ].filter((step) => step !== null);
}

export function SeasonFigures({ product }: { product: LiveProduct }): ReactNode {
  const format = useFormat();
  const { currency, postedPrice, season, stock, heldStock } = asWholeStyle(product);
  const style = sharedStyle(product);
  const own = heldStock > 0 ? `${format.number(heldStock)} held in carts` : postedPrice.soldOut && 'Sold out';
  const [next, other] = season ? nextSteps(format, season, currency) : [];
  return (
    <Section>
      <Figures>
        <Figure
          label="Posted price"
          value={<span aria-live="polite">{format.money(postedPrice.amount, currency)}</span>}
          hint={
            postedPrice.lowestIn30Days &&
            `Lowest in 30 days: ${format.money(postedPrice.lowestIn30Days, currency)}`
          }
        />
        {season && (
          <Figure
            label="Next step"
            value={next?.price ?? 'None'}
            hint={
              next ? `${next.when}${other ? `, or ${other.price} ${other.when}` : ''}` : 'The price holds'
            }
          />
        )}
        <Figure
          label="Stock on hand"
          value={stock === null ? 'Unknown' : format.number(stock)}
          hint={style ? `In ${format.count(style.productCount, 'size')}` : own}
        />
        {season && (
          <Figure
            label="Revenue so far"
            value={format.money(season.revenue, currency)}
            hint={`${format.count(season.unitsSold, 'unit')} sold`}
          />
        )}
      </Figures>
    </Section>
  );
}
