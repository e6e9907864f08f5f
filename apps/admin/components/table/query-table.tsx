import type { ComponentProps, ReactNode } from 'react';
import { type AnyVariables, type TypedDocumentNode, useQuery } from 'urql';
import { useUrlParam } from '../../lib/url-state.ts';
import { Loaded } from '../feedback/loaded.tsx';
import { PagedTable } from './paged-table.tsx';

type TableProps<Row extends object> = ComponentProps<typeof PagedTable<Row>>;

interface QueryTableProps<Data, Variables extends AnyVariables, Row extends object> extends Omit<
  TableProps<Row>,
  'connection'
> {
  /** Takes `$after`, which is filled from the URL. */
  query: TypedDocumentNode<Data, Variables>;
  variables?: NoInfer<Variables>;
  pick: (data: Data) => TableProps<Row>['connection'] | undefined;
}

/** A paged table that loads itself. */
export function QueryTable<Data, Variables extends AnyVariables, Row extends object>(
  props: QueryTableProps<Data, Variables, Row>,
): ReactNode {
  const { query, variables, pick, ...table } = props;
  const after = useUrlParam(table.param ?? 'after');
  const [result] = useQuery<Data>({ query, variables: { ...variables, after } });
  return (
    <Loaded result={result}>
      {(data) => {
        const connection = pick(data);
        return connection ? <PagedTable {...table} connection={connection} /> : table.empty;
      }}
    </Loaded>
  );
}
