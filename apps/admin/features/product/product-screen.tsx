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
import { ProductMenu } from '../life-cycle/product-menu.tsx';
import { StatusNotice } from '../life-cycle/status-notice.tsx';
import { ProductDetails, ProductDialog } from '../products/product-dialog.tsx';
import { asWholeStyle, sharedStyle, StyleTotals } from '../products/whole-style.ts';
import { LabelLinks } from './label-links.tsx';
import { Missing } from './missing.tsx';
import { OversoldNotice } from './oversold-notice.tsx';
import { SalesHistory } from './sales-history.tsx';
import { ScenarioList } from './scenario-list.tsx';
import { StyleSizes } from './style-sizes.tsx';

const ProductPage = graphql(
  `
    query ProductPage($sku: String!) {
      product(sku: $sku) {
        status
        ...ProductDetails
        ...StyleTotals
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
  [ProductDetails, StyleTotals],
);

export function ProductScreen(): ReactNode {
  const sku = useUrlParam('sku');
  return sku ? <ProductView key={sku} sku={sku} /> : <Missing what="Product" />;
}

function ProductView({ sku }: { sku: string }): ReactNode {
  const { canPlan, format } = useSession();
  const [result] = useQuery({ query: ProductPage, variables: { sku } });
  const [editing, setEditing] = useState<'no' | 'asked' | 'yes'>('no');
  // The form sends only what differs from what it opened with, so it must not open with the values from before a save.
  if (editing === 'asked' && !result.stale) setEditing('yes');
  const close = (): void => setEditing('no');
  const loaded = result.data?.product;
  const actions = (
    <>
      <Button variant="default" component={Link} href={paths.live(sku)}>
        Live season
      </Button>
      {canPlan && (
        <>
          <Button variant="default" onClick={() => setEditing('asked')}>
            Edit
          </Button>
          {loaded && <ProductMenu product={loaded} inStyle={Boolean(sharedStyle(loaded))} />}
          {loaded?.status !== 'ARCHIVED' && (
            <Button component={Link} href={paths.newScenario(sku)}>
              New scenario
            </Button>
          )}
        </>
      )}
    </>
  );
  return (
    <Loaded result={result}>
      {({ product }) => {
        if (!product) return <Missing what="Product" />;
        const [style, { title, stock }] = [sharedStyle(product), asWholeStyle(product)];
        return (
          <Page
            title={title}
            subtitle={
              <>
                {style ? `Style ${style.code}, open at ${product.size ?? sku}` : sku}
                <LabelLinks product={product} />
              </>
            }
            back={{ href: paths.products, label: 'Products' }}
            badges={product.sample && <Status>Invented sample</Status>}
            actions={actions}
          >
            <StatusNotice sku={sku} status={product.status} />
            <OversoldNotice sku={sku} />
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
                  value={stock === null ? 'Unknown' : format.number(stock)}
                  hint={stock === 0 ? 'Sold out' : style && `In ${format.count(style.productCount, 'size')}`}
                />
                <Figure label="List price" value={format.money(product.listPrice, product.currency)} />
                <Figure label="Unit cost" value={format.money(product.unitCost, product.currency)} />
              </Figures>
            </Section>
            {style && <StyleSizes code={style.code} sku={sku} pathOf={paths.product} />}
            <ScenarioList sku={sku} currency={product.currency} />
            <SalesHistory sku={sku} />
            {editing === 'yes' && <ProductDialog product={product} onSaved={close} onClose={close} />}
          </Page>
        );
      }}
    </Loaded>
  );
}
