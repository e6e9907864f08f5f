'use client';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { Figure, Figures } from '../../components/layout/figures.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { Link } from '../../components/link.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { useUrlParam } from '../../lib/url-state.ts';
import { ProductDetails, ProductDialog } from '../products/product-dialog.tsx';
import { Missing } from './missing.tsx';
import { SalesHistory } from './sales-history.tsx';
import { ScenarioList } from './scenario-list.tsx';

const ProductPage = graphql(
  `
    query ProductPage($sku: String!) {
      product(sku: $sku) {
        ...ProductDetails
        postedPrice {
          amount
        }
        liveLadder {
          version
          scenario {
            name
          }
        }
      }
    }
  `,
  [ProductDetails],
);

export function ProductScreen(): ReactNode {
  const sku = useUrlParam('sku');
  return sku ? <ProductView key={sku} sku={sku} /> : <Missing what="Product" />;
}

function ProductView({ sku }: { sku: string }): ReactNode {
  const { canPlan, format } = useSession();
  const [result] = useQuery({ query: ProductPage, variables: { sku } });
  const [editing, setEditing] = useState(false);
  const close = (): void => setEditing(false);
  const actions = (
    <>
      <Button variant="default" component={Link} href={paths.live(sku)}>
        Live season
      </Button>
      {canPlan && (
        <>
          <Button variant="default" onClick={() => setEditing(true)}>
            Edit
          </Button>
          <Button component={Link} href={paths.newScenario(sku)}>
            New scenario
          </Button>
        </>
      )}
    </>
  );
  return (
    <Loaded result={result}>
      {({ product }) =>
        product ? (
          <Page
            title={product.title}
            subtitle={sku}
            back={{ href: paths.products, label: 'Products' }}
            badges={product.sample && <Status>Invented sample</Status>}
            actions={actions}
          >
            <Section>
              <Figures>
                <Figure
                  label="Posted price"
                  value={format.money(product.postedPrice.amount, product.currency)}
                  hint={
                    product.liveLadder
                      ? `${product.liveLadder.scenario.name}, version ${product.liveLadder.version}, is live`
                      : 'No ladder is live'
                  }
                />
                <Figure
                  label="Stock on hand"
                  value={product.stock === null ? 'Unknown' : format.number(product.stock)}
                  hint={product.stock === 0 && 'Sold out'}
                />
                <Figure label="List price" value={format.money(product.listPrice, product.currency)} />
                <Figure label="Unit cost" value={format.money(product.unitCost, product.currency)} />
              </Figures>
            </Section>
            <ScenarioList sku={sku} currency={product.currency} />
            <SalesHistory sku={sku} />
            {editing && <ProductDialog product={product} onSaved={close} onClose={close} />}
          </Page>
        ) : (
          <Missing what="Product" />
        )
      }
    </Loaded>
  );
}
