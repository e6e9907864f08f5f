import DataLoader from 'dataloader';
import { type Context, perRequest } from '../runtime/context.ts';

type Fetch<Row> = (context: Context, keys: string[]) => Promise<Row[]>;

/** Gathers the keys asked for in one tick into one query, and hands each key its rows. */
export function batchedList<Row>(
  fetch: Fetch<Row>,
  keyOf: (row: Row) => string,
): (context: Context, key: string) => Promise<Row[]> {
  const loader = perRequest(
    (context) =>
      new DataLoader<string, Row[]>(
        async (keys) => {
          const groups = Map.groupBy(await fetch(context, [...new Set(keys)]), keyOf);
          return keys.map((key) => groups.get(key) ?? []);
        },
        // A later mutation in the same request, or a subscription's next event, must see fresh rows.
        { cache: false },
      ),
  );
  return (context, key) => loader(context).load(key);
}

/** The same for a key with at most one row. */
export function batched<Row>(
  fetch: Fetch<Row>,
  keyOf: (row: Row) => string,
): (context: Context, key: string | null) => Promise<Row | null> {
  const load = batchedList(fetch, keyOf);
  return async (context, key) => (key === null ? null : ((await load(context, key))[0] ?? null));
}
