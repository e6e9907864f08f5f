import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Latest } from '../../lib/api/use-latest.ts';
import { Loading } from './loaded.tsx';
import { ProblemAlert } from './notice.tsx';

interface AnsweredProps<Data, Variables> {
  latest: Latest<Data, Variables>;
  rows?: number;
  children: (data: Data, variables: Variables) => ReactNode;
}

/** The loading and error states of `useLatest`. The last answer stays while the next is worked out. */
export function Answered<Data, Variables>({
  latest,
  rows,
  children,
}: AnsweredProps<Data, Variables>): ReactNode {
  const { answer, problems, pending, retry } = latest;
  if (problems.length > 0) {
    const again = (
      <Button size="xs" variant="default" onClick={retry}>
        Try again
      </Button>
    );
    return (
      <ProblemAlert
        title="This could not be worked out"
        problems={problems}
        actions={!problems[0]?.field && again}
      />
    );
  }
  if (!answer) return pending && <Loading rows={rows} />;
  return <div aria-busy={pending}>{children(answer.data, answer.variables)}</div>;
}
