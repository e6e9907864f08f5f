'use client';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { useFormat } from '../../lib/session.ts';
import { ConnectionAlerts } from '../connections/connection-alerts.tsx';
import { EmptyCatalog } from '../products/no-products.tsx';
import { SamplesNotice } from '../products/sample-catalog.tsx';
import { TradingReport } from '../trading/trading-report.tsx';
import { AttentionList } from './attention-list.tsx';
import { needingAttention } from './attention.tsx';
import { type Overview, OverviewQuery } from './overview-query.ts';
import classes from './overview.module.css';

export function OverviewScreen(): ReactNode {
  const [result] = useQuery({ query: OverviewQuery });
  return (
    <Page title="Trading report">
      <ConnectionAlerts />
      <Loaded result={result} rows={6}>
        {(overview) =>
          overview.products.totalCount > 0 ? (
            <Summary overview={overview} />
          ) : (
            <Section>
              <EmptyCatalog />
            </Section>
          )
        }
      </Loaded>
    </Page>
  );
}

function Summary({ overview }: { overview: Overview }): ReactNode {
  const [openedAt] = useState(Date.now);
  const lists = needingAttention(useFormat(), overview, openedAt);
  return (
    <>
      <SamplesNotice />
      {lists.length > 0 && (
        <div className={classes.lists}>
          {lists.map((list) => (
            <AttentionList key={list.title} {...list} />
          ))}
        </div>
      )}
      <TradingReport />
    </>
  );
}
