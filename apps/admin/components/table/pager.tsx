import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '../../lib/session.ts';
import { readStored, writeStored } from '../../lib/storage.ts';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';
import classes from './table.module.css';

interface PagerProps {
  connection: { totalCount: number; pageInfo: { hasNextPage: boolean; endCursor: string | null } };
  /** What is counted, in the singular and, if an s will not do, the plural. */
  noun: string;
  plural?: string;
  /** The URL parameter that holds the cursor. Read it with `useUrlParam`; clear it when a filter changes. */
  param?: string;
}

/** The count and page buttons under a table. Cursors only lead forward, so the way back is remembered. */
export function Pager({
  connection: { totalCount, pageInfo },
  noun,
  plural,
  param = 'after',
}: PagerProps): ReactNode {
  const format = useFormat();
  const after = useUrlParam(param);
  if (totalCount === 0 && !after) return null;
  const before = after && readStored('sessionStorage', `page-before:${after}`);
  const open = (cursor: string | null): void => setUrlParams({ [param]: cursor }, { push: true });
  const next = (): void => {
    writeStored('sessionStorage', `page-before:${pageInfo.endCursor ?? ''}`, after ?? '');
    open(pageInfo.endCursor);
  };
  return (
    <Group className={classes.pager} justify="space-between">
      <Text c="dimmed">{format.count(totalCount, noun, plural)}</Text>
      {(after !== null || pageInfo.hasNextPage) && (
        <Group gap="xs">
          <Button
            size="xs"
            variant="default"
            disabled={!after}
            onClick={() => open(typeof before === 'string' ? before : null)}
          >
            {after && before === null ? 'First page' : 'Previous'}
          </Button>
          <Button size="xs" variant="default" disabled={!pageInfo.hasNextPage} onClick={next}>
            Next
          </Button>
        </Group>
      )}
    </Group>
  );
}
