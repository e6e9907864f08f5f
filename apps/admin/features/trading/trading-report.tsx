import { Button, Group, NativeSelect } from '@mantine/core';
import { IconChartBar, IconX } from '@tabler/icons-react';
import { type ReactNode, useEffect } from 'react';
import { useQuery } from 'urql';
import { ExportMenu, inBothFormats } from '../../components/export-menu.tsx';
import { Empty } from '../../components/feedback/empty.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Notice } from '../../components/feedback/notice.tsx';
import { Section } from '../../components/layout/section.tsx';
import { Link } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';
import { LabelSelect } from '../products/list/label-select.tsx';
import { LABELS, useListState } from '../products/list/list-state.ts';
import { TradingQuery } from './operations.ts';
import { Sellers } from './sellers.tsx';
import { TradingSummary } from './trading-summary.tsx';
import { TradingWeeks } from './trading-weeks.tsx';

const CATCH_UP_MS = 1500;

function NoSeasons({ closed }: { closed: boolean }): ReactNode {
  const { canPlan } = useSession();
  const plan = (
    <Button component={Link} href={paths.plans}>
      Plan a collection
    </Button>
  );
  return (
    <Section>
      <Empty
        icon={IconChartBar}
        title={closed ? 'No season has been closed here' : 'No season is published here'}
        actions={canPlan && !closed && plan}
      >
        Once prices are published, this report follows their sales against the plan, week by week.
      </Empty>
    </Section>
  );
}

export function TradingReport(): ReactNode {
  const style = useUrlParam('style');
  const filter = { ...useListState().labels, style };
  const currency = useUrlParam('currency');
  const closed = useUrlParam('closed') === 'true';
  const [result, askAgain] = useQuery({ query: TradingQuery, variables: { filter, currency, closed } });
  const { current = true, report } = result.data?.trading ?? {};
  useEffect(() => {
    if (current || result.fetching) return;
    const timer = setTimeout(() => askAgain({ requestPolicy: 'network-only' }), CATCH_UP_MS);
    return () => clearTimeout(timer);
  }, [current, result, askAgain]);

  const scope = Object.entries({ ...filter, currency: report?.currency, closed: closed && 'true' });
  const query = new URLSearchParams(
    scope.flatMap(([name, value]) => (value ? [[name, value]] : [])),
  ).toString();
  const downloads = [
    ...inBothFormats('By week', 'trading-weeks'),
    ...inBothFormats('By style', 'trading-styles'),
  ];
  return (
    <>
      <Group gap="xs" justify="space-between">
        <Group gap="xs" flex={1}>
          {style === null ? (
            Object.entries(LABELS).map(([name, { label, kind }]) => (
              <LabelSelect
                key={name}
                kind={kind}
                label={label}
                value={filter[name as keyof typeof LABELS]}
                onChange={(value) => setUrlParams({ [name]: value })}
              />
            ))
          ) : (
            <Button
              variant="light"
              rightSection={<IconX size={14} aria-label="Show all styles" />}
              onClick={() => setUrlParams({ style: null })}
            >
              Style {style}
            </Button>
          )}
          <NativeSelect
            aria-label="Seasons"
            value={String(closed)}
            data={[
              { value: 'false', label: 'Live seasons' },
              { value: 'true', label: 'Closed seasons' },
            ]}
            onChange={({ currentTarget: { value } }) =>
              setUrlParams({ closed: value === 'true' ? value : null })
            }
          />
          {report && report.currencies.length > 1 && (
            <NativeSelect
              aria-label="Currency"
              value={report.currency}
              data={report.currencies}
              onChange={({ currentTarget: { value } }) => setUrlParams({ currency: value })}
            />
          )}
        </Group>
        {report && (
          <ExportMenu downloads={downloads.map(({ label, href }) => ({ label, href: `${href}?${query}` }))} />
        )}
      </Group>
      {!current && <Notice quiet>Recent changes are still being added up.</Notice>}
      <Loaded result={result} rows={6}>
        {() =>
          report ? (
            <>
              <TradingSummary report={report} closed={closed} />
              <TradingWeeks report={report} />
              <Sellers
                title="Best sellers"
                description="On plan or ahead, by revenue so far."
                sellers={report.bestSellers}
                currency={report.currency}
              />
              <Sellers
                title="Slow sellers"
                description="Well under plan, by the revenue that they are short."
                sellers={report.slowSellers}
                currency={report.currency}
              />
            </>
          ) : (
            <NoSeasons closed={closed} />
          )
        }
      </Loaded>
    </>
  );
}
