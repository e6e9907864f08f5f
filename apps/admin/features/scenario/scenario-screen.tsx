'use client';
import { Text } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { useSession } from '../../lib/session.ts';
import { useUrlParam } from '../../lib/url-state.ts';
import type { Fit } from '../fit/fit.ts';
import { useFitting } from '../fit/use-fitting.ts';
import { Missing } from '../product/missing.tsx';
import { NewScenarioQuery, type Product, ScenarioQuery } from './api/operations.ts';
import { Workbench } from './workbench.tsx';

function StoredScenario({ id }: { id: string }): ReactNode {
  const [result] = useQuery({ query: ScenarioQuery, variables: { id } });
  return (
    <Loaded result={result} rows={8}>
      {({ scenario }) =>
        scenario ? <Workbench product={scenario.product} scenario={scenario} /> : <Missing what="Scenario" />
      }
    </Loaded>
  );
}

/** Fits the latest sales before the form opens, so that nobody starts from a guess where there is history. */
function FittedFirst({ product }: { product: Product }): ReactNode {
  const { canPlan } = useSession();
  const { fitToSales } = useFitting(product);
  const { latestFit } = product;
  const wasChosen =
    latestFit?.origin.source === 'LIKE_ANOTHER' || latestFit?.origin.source === 'SELL_THROUGH';
  const [fitted, setFitted] = useState<Fit | null | undefined>(canPlan && !wasChosen ? undefined : null);
  const started = useRef(fitted === null);
  useEffect(() => {
    if (started.current) return;
    started.current = true;
    void fitToSales().then(setFitted);
  }, [fitToSales]);

  if (fitted === undefined)
    return (
      <Text role="status" c="dimmed">
        Reading the sales history…
      </Text>
    );
  const newest = fitted && fitted.id > (latestFit?.id ?? '') ? { ...product, latestFit: fitted } : product;
  return <Workbench product={newest} scenario={null} />;
}

function NewScenario({ sku }: { sku: string }): ReactNode {
  const [result] = useQuery({ query: NewScenarioQuery, variables: { sku } });
  return (
    <Loaded result={result} rows={8}>
      {({ product }) => (product ? <FittedFirst product={product} /> : <Missing what="Product" />)}
    </Loaded>
  );
}

/** `?id=` opens a scenario; `?sku=` starts one that is stored when it is first saved. */
export function ScenarioScreen(): ReactNode {
  const id = useUrlParam('id');
  const sku = useUrlParam('sku');
  if (id) return <StoredScenario key={id} id={id} />;
  return sku ? <NewScenario key={sku} sku={sku} /> : <Missing what="Scenario" />;
}
