import { graphql } from '../../lib/api/graphql.ts';
import type { Problem } from '../../lib/api/problems.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { type Fit, FitFields } from './fit.ts';

const FitDemand = graphql(
  `
    mutation FitDemand($input: DemandFitInput!) {
      demandFit(input: $input) {
        fit {
          ...FitFields
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [FitFields, UserErrorFields],
);

export interface FitSubject {
  sku: string;
  style: { code: string } | null;
}

type Options = Omit<ReturnType<typeof graphql.scalar<'DemandFitInput'>>, 'sku' | 'style'>;

export interface Fitting {
  fit: (options: Options) => Promise<Fit | null>;
  /** From its own sales and its collection's. Where those give no curve, it borrows from the whole shop. */
  fitToSales: () => Promise<Fit | null>;
  pending: boolean;
  problems: readonly Problem[];
}

export function useFitting({ sku, style }: FitSubject): Fitting {
  const { run, pending, problems } = useAction(FitDemand, { fields: [] });
  const subject = style ? { style: style.code } : { sku };
  const fit = async (options: Options): Promise<Fit | null> =>
    (await run({ input: { ...subject, ...options } }))?.fit ?? null;
  async function fitToSales(): Promise<Fit | null> {
    const near = await fit({ borrow: 'COLLECTION' });
    return near && !near.market ? fit({ borrow: 'SHOP' }) : near;
  }
  return { fit, fitToSales, pending, problems };
}
