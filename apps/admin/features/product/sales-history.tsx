import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { moneyAxis, unitsAxis } from '../../components/chart/axes.ts';
import { Chart } from '../../components/chart/chart.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { ConfirmButton } from '../../components/forms/confirm-button.tsx';
import { Section } from '../../components/layout/section.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { FitFields, fitSeries } from '../fit/fit.ts';
import { FitPanel } from '../fit/fit-panel.tsx';
import { useFitting } from '../fit/use-fitting.ts';

const ProductFit = graphql(
  `
    query ProductFit($sku: String!) {
      product(sku: $sku) {
        style {
          code
        }
        latestFit {
          ...FitFields
        }
      }
    }
  `,
  [FitFields],
);

const DeleteSales = graphql(
  `
    mutation DeleteImportedSales($sku: String!) {
      importedSalesDelete(input: { sku: $sku }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export function SalesHistory({ sku }: { sku: string }): ReactNode {
  const { canPlan, format } = useSession();
  const deleteSales = useAction(DeleteSales, { done: 'Imported sales deleted' });
  const [result] = useQuery({ query: ProductFit, variables: { sku } });
  const fit = result.data?.product?.latestFit ?? null;
  const fitting = useFitting({ sku, style: result.data?.product?.style ?? null });
  const fitted = fit?.band.map(({ price, unitsPerWeek }) => ({ x: price, y: unitsPerWeek })) ?? [];
  return (
    <Section
      title="Demand from sales history"
      description={fit?.demand && 'New scenarios start from this curve.'}
      actions={
        canPlan &&
        fit && (
          <ConfirmButton label="Delete imported sales" about={sku} action={deleteSales} variables={{ sku }}>
            Use this after a wrong import. Sales recorded live stay, and so does the curve until you fit
            again.
          </ConfirmButton>
        )
      }
    >
      <Loaded result={result} rows={2}>
        {() => (
          <SimpleGrid cols={{ base: 1, sm: fit ? 2 : 1 }} spacing="xl">
            <FitPanel fitting={fitting} fit={fit} />
            {fit && (
              <Chart
                title="Units a week at each price"
                x={moneyAxis(format, 'Price', fit.currency)}
                y={unitsAxis(format, 'Units a week')}
                series={[
                  ...fitSeries(fit),
                  ...(fitted.length > 0
                    ? [{ name: 'Fitted curve', shape: 'line' as const, points: fitted }]
                    : []),
                ]}
              />
            )}
          </SimpleGrid>
        )}
      </Loaded>
    </Section>
  );
}
