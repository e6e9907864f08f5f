'use client';
import { Button } from '@mantine/core';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { type Download, ExportMenu, inBothFormats } from '../../components/export-menu.tsx';
import { JobProgress } from '../../components/feedback/job-progress.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { Pager } from '../../components/table/pager.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';
import { BulkBar } from './bulk/bulk-bar.tsx';
import { useSelection } from './bulk/selection.ts';
import { ListControls, sortBy } from './list/list-controls.tsx';
import { filterOf, SORTS, useListState } from './list/list-state.ts';
import { EmptyCatalog, NoMatches } from './no-products.tsx';
import { asStyle, productColumns, ProductRow, type Row } from './product-columns.tsx';
import { ProductDialog } from './product-dialog.tsx';
import { SamplesNotice } from './sample-catalog.tsx';

const ProductList = graphql(
  `
    query ProductList(
      $search: String
      $filter: ProductFilter
      $sort: ProductSort!
      $descending: Boolean!
      $after: String
    ) {
      products(
        first: 50
        search: $search
        filter: $filter
        sort: $sort
        descending: $descending
        after: $after
      ) {
        nodes {
          ...ProductRow
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
      any: products(first: 1) {
        nodes {
          id
        }
      }
    }
  `,
  [ProductRow],
);

const STYLES_TOO = { noun: 'style', plural: 'styles and single products' };

/** A Shopify file holds one currency. */
function downloadsFor(currencies: string[]): Download[] {
  return [
    ...inBothFormats('Catalogue', 'catalog'),
    ...inBothFormats('Posted prices', 'prices'),
    ...inBothFormats('Live ladders', 'ladders'),
    ...[...new Set(currencies)].flatMap((code) => [
      {
        label: `${code} prices for Shopify (CSV)`,
        href: `/exports/shopify-prices.csv?currency=${code}`,
      },
      {
        label: `What that ${code} file leaves out, and why (CSV)`,
        href: `/exports/shopify-left-out.csv?currency=${code}`,
      },
    ]),
  ];
}

export function ProductsScreen(): ReactNode {
  const { canPlan, format } = useSession();
  const router = useRouter();
  const state = useListState();
  const jobId = useUrlParam('job');
  const [adding, setAdding] = useState(false);
  const matching = { search: state.search || null, filter: filterOf(state) };
  const [result] = useQuery({
    query: ProductList,
    variables: {
      ...matching,
      sort: SORTS[state.sort].sort,
      descending: state.descending,
      after: state.after,
    },
  });
  const rows: Row[] = (result.data?.products.nodes ?? []).map((row) => (state.eachSize ? row : asStyle(row)));
  const selection = useSelection(matching, rows, result.data?.products.totalCount ?? 0);
  const isEmpty = result.data?.any.nodes.length === 0;

  const actions = (
    <>
      {!isEmpty && <ExportMenu downloads={downloadsFor(rows.map(({ currency }) => currency))} />}
      {canPlan && <Button onClick={() => setAdding(true)}>New product</Button>}
    </>
  );
  return (
    <Page title="Products" actions={actions}>
      {rows.some(({ sample }) => sample) && <SamplesNotice />}
      {jobId && (
        <Section>
          <JobProgress key={jobId} jobId={jobId} onDismiss={() => setUrlParams({ job: null })} />
        </Section>
      )}
      {selection.count > 0 && <BulkBar selection={selection} collection={state.labels.collection} />}
      <Section flush>
        {!isEmpty && <ListControls state={state} />}
        <Loaded result={result} rows={8}>
          {({ products }) => (
            <>
              <DataTable
                label="Products"
                columns={productColumns(format)}
                rows={rows}
                rowKey={({ sku }) => sku}
                sorting={{ key: state.sort, descending: state.descending, onChange: sortBy }}
                selection={canPlan ? { ...selection, labelOf: ({ title }) => title } : undefined}
                empty={isEmpty ? <EmptyCatalog /> : <NoMatches />}
              />
              <Pager
                connection={products}
                {...(rows.some(({ sizeCount }) => sizeCount) ? STYLES_TOO : { noun: 'product' })}
              />
            </>
          )}
        </Loaded>
      </Section>

      {adding && (
        <ProductDialog onClose={() => setAdding(false)} onSaved={(sku) => router.push(paths.product(sku))} />
      )}
    </Page>
  );
}
