'use client';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { ExportMenu, inBothFormats } from '../../components/export-menu.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { PaceStatus } from '../../components/feedback/pace-status.tsx';
import { Status, VerdictStatus } from '../../components/feedback/status.tsx';
import { Page } from '../../components/layout/page.tsx';
import { ViewTabs } from '../../components/layout/view-tabs.tsx';
import { TextLink } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { useUrlParam } from '../../lib/url-state.ts';
import { Missing } from '../product/missing.tsx';
import { StyleSizes } from '../product/style-sizes.tsx';
import { sharedStyle } from '../products/whole-style.ts';
import { type LiveProduct, LiveQuery } from './live-product.ts';
import { PriceHistory } from './price-history.tsx';
import { ProgressCharts } from './progress-charts.tsx';
import { Publications } from './publications.tsx';
import { Sales } from './sales.tsx';
import { SeasonActions } from './season-actions.tsx';
import { SeasonFigures } from './season-figures.tsx';
import { SeasonNotices } from './season-notices.tsx';
import { Simulations } from './simulations.tsx';
import { StockLedger } from './stock-ledger.tsx';
import { useLiveUpdates } from './use-live-updates.ts';
import { Versions } from './versions.tsx';

export function LiveScreen(): ReactNode {
  const sku = useUrlParam('sku');
  return sku ? <LiveLoader key={sku} sku={sku} /> : <Missing what="Product" />;
}

function LiveLoader({ sku }: { sku: string }): ReactNode {
  const [result] = useQuery({ query: LiveQuery, variables: { sku } });
  useLiveUpdates(sku);
  return (
    <Loaded result={result}>
      {({ product }) => (product ? <LiveView product={product} /> : <Missing what="Product" />)}
    </Loaded>
  );
}

function LiveView({ product }: { product: LiveProduct }): ReactNode {
  const { canPlan, format } = useSession();
  const { sku, title, season, liveLadder, currentScenario: scenario } = product;
  const style = sharedStyle(product);
  const ofSize = style ? ` of ${product.size ?? sku}` : '';
  const versions = scenario && {
    value: 'versions',
    label: 'Versions',
    content: <Versions scenarioId={scenario.id} live={liveLadder} />,
  };
  return (
    <Page
      title="Live season"
      back={{ href: paths.product(sku), label: style?.title ?? title }}
      badges={
        <>
          {season?.phase === 'RUNNING' && (
            <Status tone="brand">Day {format.number(Math.floor(season.day) + 1)}</Status>
          )}
          <PaceStatus pace={season?.pace} />
          {liveLadder && <VerdictStatus robust={liveLadder.robust} />}
        </>
      }
      subtitle={
        scenario && (
          <>
            <TextLink href={paths.scenario(scenario.id)} underline="always">
              {scenario.name}
            </TextLink>
            {liveLadder && `, version ${liveLadder.version}`}
            {season && ` · ${format.date(season.startsAt)} to ${format.date(season.endsAt)}`}
          </>
        )
      }
      actions={
        <>
          {liveLadder && <ExportMenu downloads={inBothFormats('Live ladder', `ladders/${liveLadder.id}`)} />}
          {canPlan && <SeasonActions product={product} />}
        </>
      }
    >
      <SeasonNotices product={product} />
      <SeasonFigures product={product} />
      {season && <ProgressCharts product={product} season={season} />}
      {style && <StyleSizes code={style.code} sku={sku} pathOf={paths.live} />}
      <PriceHistory product={product} />
      <ViewTabs
        label="Records"
        views={[
          ...(versions ? [versions] : []),
          { value: 'publications', label: 'Publications', content: <Publications sku={sku} /> },
          { value: 'sales', label: `Sales${ofSize}`, content: <Sales sku={sku} /> },
          { value: 'stock', label: `Stock${ofSize}`, content: <StockLedger sku={sku} /> },
          ...(scenario
            ? [
                {
                  value: 'simulations',
                  label: 'Simulations',
                  content: <Simulations scenarioId={scenario.id} />,
                },
              ]
            : []),
        ]}
      />
    </Page>
  );
}
