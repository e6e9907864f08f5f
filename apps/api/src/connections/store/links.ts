import type { LinkPause } from '@rungs/db';
import { isoTime, milliseconds, type Reader } from '../../selling/store/sql.ts';
import { Statement } from '../../selling/store/statement.ts';

/** prisma/schema/connections.prisma explains the fields. Times are in milliseconds. */
export interface Link {
  readonly id: string;
  readonly connectionId: string;
  readonly variantId: string;
  readonly productId: string;
  readonly groupId: string;
  readonly linkedAt: number;
  readonly seenAt: number;
  readonly gone: boolean;
  readonly ownPrice: number;
  readonly shopPrice: number;
  readonly unanswered: readonly number[];
  readonly writtenAt: number | null;
  readonly pause: LinkPause | null;
  readonly refusal: string | null;
  readonly hasCompareAt: boolean;
  readonly shortfall: number;
  readonly shortfallAt: number | null;
}

const TIMES = ['linkedAt', 'seenAt', 'writtenAt', 'shortfallAt'] as const;
const COLUMNS = `id, "connectionId", "variantId", "productId", "groupId", gone, pause::text, refusal, "hasCompareAt",
  shortfall, "ownPrice"::float8, "shopPrice"::float8, to_json(unanswered) AS unanswered,
  ${TIMES.map((name) => `${milliseconds(`"${name}"`)} AS "${name}"`).join()}`;

/** Gone ones too. Inside a transaction they stay locked, against a person who settles a pause meanwhile. */
export function readLinks(
  db: Reader,
  connectionId: string,
  key: 'variantId' | 'groupId',
  values: Iterable<string>,
): Promise<Link[]> {
  // LATERAL keeps to the index while a first sync fills the table faster than its statistics follow.
  return db.query<Link>(
    `SELECT link.* FROM unnest($2::text[]) wanted (key), LATERAL (
      SELECT ${COLUMNS} FROM "ProductLink" WHERE "connectionId" = $1 AND "${key}" = wanted.key FOR NO KEY UPDATE) link`,
    [connectionId, [...new Set(values)]],
  );
}

function rowOf(link: Link): { id: string } & Record<string, unknown> {
  return { ...link, ...Object.fromEntries(TIMES.map((name) => [name, isoTime(link[name])])) };
}

export async function saveLinks(
  db: Reader,
  changed: readonly Link[],
  added: readonly Link[] = [],
): Promise<void> {
  const statement = new Statement();
  statement.update('ProductLink', changed.map(rowOf));
  statement.insert('ProductLink', added.map(rowOf));
  await statement.run(db);
}
