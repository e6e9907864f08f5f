// Bundled apart from the dashboard, by scripts/prepare.ts.
import 'graphiql/style.css';
import './standalone.css';
import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import { createClient } from 'graphql-ws';
import { createRoot } from 'react-dom/client';

const FIRST_QUERY = `query Products {
  products(first: 5) {
    totalCount
    nodes {
      sku
      title
      stock
    }
  }
}
`;

Object.assign(globalThis, {
  MonacoEnvironment: {
    getWorker: (_id: string, label: string) =>
      new Worker(
        `/generated/explorer/${label === 'json' || label === 'graphql' ? label : 'editor'}.worker.js`,
        { type: 'module' },
      ),
  },
});

const transport = createTransport({
  url: '/graphql',
  enableIncrementalDelivery: false,
  subscriptionClient: createClient({ url: `${location.origin.replace(/^http/, 'ws')}/graphql` }),
});

/** Gives the function that removes it again. */
export function mountExplorer(element: HTMLElement, theme: 'light' | 'dark'): () => void {
  const root = createRoot(element);
  root.render(<GraphiQL transport={transport} forcedTheme={theme} defaultQuery={FIRST_QUERY} />);
  return () => root.unmount();
}
