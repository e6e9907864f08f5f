import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { Section } from '../../components/layout/section.tsx';
import { TextLink } from '../../components/link.tsx';
import { type Column, DataTable } from '../../components/table/data-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import type { Format } from '../../lib/format/format.ts';
import { useFormat } from '../../lib/session.ts';

const SizesQuery = graphql(`
  query StyleSizes($code: String!) {
    style(code: $code) {
      stock
      sizes {
        share
        runsOutAfter
        product {
          sku
          title
          size
          stock
        }
      }
    }
  }
`);

type Style = NonNullable<ResultOf<typeof SizesQuery>['style']>;
type Size = Style['sizes'][number];

/** A size is worth a warning if it goes before this share of the style's stock has sold. */
const EARLY = 0.9;

interface StyleSizesProps {
  code: string;
  /** The size that the page is open at. */
  sku: string;
  pathOf: (sku: string) => string;
}

function columnsOf(
  { stock, sizes }: Style,
  { sku, pathOf }: StyleSizesProps,
  format: Format,
): Column<Size>[] {
  const soonest = Math.min(...sizes.map(({ runsOutAfter }) => runsOutAfter || Infinity));
  const outlook = ({ runsOutAfter: units }: Size): ReactNode => {
    if (units === null) return 'Unknown';
    if (units === 0) return <Status tone="bad">Sold out</Status>;
    if (units >= EARLY * (stock ?? 0)) return 'Lasts about as long as the style';
    return (
      <Group gap="0 8px">
        After about {format.count(units, 'more sale')} of the style
        {units === soonest && <Status tone="warn">First to go</Status>}
      </Group>
    );
  };
  return [
    {
      header: 'Size',
      cell: ({ product }) => (
        <TwoLines below={product.sku}>
          {product.sku === sku ? (
            <strong aria-current="true">{product.size ?? product.title}</strong>
          ) : (
            <TextLink href={pathOf(product.sku)}>{product.size ?? product.title}</TextLink>
          )}
        </TwoLines>
      ),
    },
    { header: 'Stock', numeric: true, cell: ({ product }) => format.number(product.stock) },
    {
      header: 'Share of demand',
      numeric: true,
      hideOnPhone: true,
      cell: ({ share }) => format.percent(share),
    },
    { header: 'Runs out', cell: outlook },
  ];
}

export function StyleSizes(props: StyleSizesProps): ReactNode {
  const format = useFormat();
  const [result] = useQuery({ query: SizesQuery, variables: { code: props.code } });
  return (
    <Section
      flush
      title="Sizes"
      description="All have one price, and a sale of any moves it. Demand is from sales while in stock, or else from the stock."
    >
      <Loaded result={result}>
        {({ style }) =>
          style && (
            <DataTable
              label="Sizes"
              columns={columnsOf(style, props, format)}
              rows={style.sizes}
              rowKey={({ product }) => product.sku}
              maxHeight={460}
            />
          )
        }
      </Loaded>
    </Section>
  );
}
