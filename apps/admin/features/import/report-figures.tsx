import type { ReactNode } from 'react';
import { Figure, Figures } from '../../components/layout/figures.tsx';
import { useFormat } from '../../lib/session.ts';
import type { Report } from './operations.ts';

export function ReportFigures({ report }: { report: Report }): ReactNode {
  const format = useFormat();
  const { created, updated, unchanged, errorRows, skips, productsCreated } = report;
  return (
    <Figures>
      <Figure
        label="New rows"
        value={format.number(created)}
        hint={productsCreated > 0 && format.count(productsCreated, 'new product')}
      />
      <Figure label="Changed" value={format.number(updated)} />
      <Figure label="Already stored" value={format.number(unchanged)} />
      <Figure label="With errors" value={format.number(errorRows)} />
      {skips.length > 0 && (
        <Figure
          label="Left out"
          value={format.number(skips.reduce((sum, { rows }) => sum + rows, 0))}
          hint={skips.map(({ reason }) => reason).join('; ')}
        />
      )}
    </Figures>
  );
}
