import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { Notice } from '../../components/feedback/notice.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useFormat } from '../../lib/session.ts';

const OversoldQuery = graphql(`
  query Oversold($sku: String!) {
    product(sku: $sku) {
      sku
      oversold
      style {
        products {
          sku
          oversold
        }
      }
    }
  }
`);

export function OversoldNotice({ sku }: { sku: string }): ReactNode {
  const format = useFormat();
  const product = useQuery({ query: OversoldQuery, variables: { sku } })[0].data?.product;
  const oversold = (product?.style?.products ?? (product ? [product] : [])).filter(
    (each) => each.oversold > 0,
  );
  if (oversold.length === 0) return null;
  return (
    <Notice tone="warn" title="Oversold">
      Orders took more than was in stock:{' '}
      {oversold.map((each) => `${format.count(each.oversold, 'unit')} of ${each.sku}`).join(', ')}.
    </Notice>
  );
}
