/** Few enough that handling one batch keeps a price read waiting only briefly. */
export const BATCH_SIZE = 200;

/**
 * Long lists leave the file thread as JSON text in batches. Cloning them as objects would hold up the main thread,
 * and with it every price read, for seconds.
 */
export interface Batches<Item> {
  texts: string[];
  /** Only carries the type. */
  item?: Item;
}

export function toBatches<Item>(items: Item[]): Batches<Item> {
  const texts: string[] = [];
  for (let at = 0; at < items.length; at += BATCH_SIZE)
    texts.push(JSON.stringify(items.slice(at, at + BATCH_SIZE)));
  return { texts };
}

export function* eachBatch<Item>({ texts }: Batches<Item>): Generator<Item[]> {
  for (const text of texts) yield JSON.parse(text) as Item[];
}
