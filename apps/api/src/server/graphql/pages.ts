import { ArgsType, type ClassType, Field, Int, ObjectType } from 'type-graphql';
import { z } from 'zod';
import { refusal } from '../errors/refusal.ts';

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 250;

@ArgsType()
export class PageArgs {
  @Field(() => Int, {
    nullable: true,
    description: `How many to return: ${DEFAULT_PAGE_SIZE} when left out, ${MAX_PAGE_SIZE} at most.`,
  })
  first?: number | null;

  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' })
  after?: string | null;
}

@ObjectType({ description: 'Where a page ends.' })
export class PageInfo {
  @Field(() => Boolean, { description: 'Whether more follow this page.' })
  hasNextPage!: boolean;

  @Field(() => String, { nullable: true, description: 'Pass it as `after` for the next page.' })
  endCursor!: string | null;
}

export interface Page<Node> {
  readonly nodes: Node[];
  readonly pageInfo: PageInfo;
  /** Counted only when asked for. */
  readonly count: () => Promise<number>;
}

/** Use as `class ProductConnection extends connectionOf(() => Product) {}`; resolvers return a `Page`. */
export function connectionOf(nodeType: () => ClassType): ClassType<{ pageInfo: PageInfo }> {
  @ObjectType()
  class Connection {
    count!: () => Promise<number>;

    @Field(() => [nodeType()], { description: 'The entries of this page.' })
    nodes!: unknown[];

    @Field(() => PageInfo, { description: 'How to ask for the next page.' })
    pageInfo!: PageInfo;

    @Field(() => Int, { description: 'How many there are on all pages.' })
    totalCount(): Promise<number> {
      return this.count();
    }
  }
  return Connection;
}

export interface PageSource<Node, Cursor> {
  /** Cursors come from callers, so their content is checked. */
  readonly cursor: z.ZodType<Cursor>;
  readonly cursorOf: (node: Node) => Cursor;
  readonly fetch: (after: Cursor | null, take: number) => Promise<Node[]>;
  readonly count: () => Promise<number>;
}

function decodeCursor<Cursor>(text: string, schema: z.ZodType<Cursor>): Cursor {
  try {
    const json = Buffer.from(text, 'base64url').toString();
    if (!json.includes('\\u0000')) return schema.parse(JSON.parse(json));
  } catch {
    // Refused below.
  }
  throw refusal('INVALID', ['after'], 'after must be an endCursor of this same list.');
}

/** Pages by key rather than offset, so rows added meanwhile neither repeat nor hide others. */
export async function readPage<Node, Cursor>(
  args: PageArgs,
  source: PageSource<Node, Cursor>,
): Promise<Page<Node>> {
  const first = args.first ?? DEFAULT_PAGE_SIZE;
  if (first < 0 || first > MAX_PAGE_SIZE) {
    throw refusal(
      first < 0 ? 'INVALID' : 'TOO_LARGE',
      ['first'],
      `first must be from 0 to ${MAX_PAGE_SIZE}.`,
    );
  }
  const rows = await source.fetch(args.after ? decodeCursor(args.after, source.cursor) : null, first + 1);
  const nodes = rows.slice(0, first);
  const last = nodes.at(-1);
  const endCursor = last ? Buffer.from(JSON.stringify(source.cursorOf(last))).toString('base64url') : null;
  return { nodes, pageInfo: { hasNextPage: rows.length > first, endCursor }, count: source.count };
}

export interface NewestFirst {
  readonly where: { id?: { lt: string } };
  readonly orderBy: { id: 'desc' };
  readonly take: number;
}

/** For tables whose ids are UUIDv7, which sort by age. Merge `query.where` into your own filter. */
export function readNewestFirst<Node extends { id: string }>(
  args: PageArgs,
  fetch: (query: NewestFirst) => Promise<Node[]>,
  count: () => Promise<number>,
): Promise<Page<Node>> {
  return readPage(args, {
    cursor: z.string(),
    cursorOf: (node) => node.id,
    fetch: (after, take) =>
      fetch({ where: after === null ? {} : { id: { lt: after } }, orderBy: { id: 'desc' }, take }),
    count,
  });
}
