import { Button, Skeleton, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CombinedError } from 'urql';
import { problemsIn } from '../../lib/api/problems.ts';
import { refreshQueries } from '../../lib/api/refresh.ts';
import { ProblemAlert } from './notice.tsx';

export function Loading({ rows = 4 }: { rows?: number }): ReactNode {
  return (
    <Stack gap="sm" p="md" role="status" aria-label="Loading">
      {Array.from({ length: rows }, (_, row) => (
        <Skeleton key={row} height={18} width={row === 0 ? '35%' : '100%'} />
      ))}
    </Stack>
  );
}

export function LoadError({ error }: { error: CombinedError }): ReactNode {
  const retry = (
    <Button size="xs" variant="default" onClick={() => refreshQueries({ includePure: true })}>
      Try again
    </Button>
  );
  return (
    <ProblemAlert
      title="This could not be loaded"
      problems={problemsIn(error.graphQLErrors)}
      actions={retry}
    />
  );
}

interface LoadedProps<Data> {
  result: { data?: Data | null; error?: CombinedError };
  /** The height of the placeholder, in rows. */
  rows?: number;
  children: (data: Data) => ReactNode;
}

/** The loading and error states of a query. */
export function Loaded<Data>({ result: { data, error }, rows, children }: LoadedProps<Data>): ReactNode {
  if (data) return children(data);
  return error ? <LoadError error={error} /> : <Loading rows={rows} />;
}
