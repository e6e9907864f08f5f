'use client';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { useUrlParam } from '../../lib/url-state.ts';
import { Missing } from '../product/missing.tsx';
import { NewScenarioQuery, ScenarioQuery } from './api/operations.ts';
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

function NewScenario({ sku }: { sku: string }): ReactNode {
  const [result] = useQuery({ query: NewScenarioQuery, variables: { sku } });
  return (
    <Loaded result={result} rows={8}>
      {({ product }) =>
        product ? <Workbench product={product} scenario={null} /> : <Missing what="Product" />
      }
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
