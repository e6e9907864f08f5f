import { z } from 'zod';
import { MAX_TITLE_LENGTH } from '../../catalog/limits.ts';
import { ShopError, type ShopReply } from './shop.ts';

// A shop's replies are input like any other: these are the parts from which adapters describe them.

const MAX_MESSAGE_LENGTH = 300;
const MAX_AMOUNT = 1e14;

/** One line of text that PostgreSQL can store. */
export function plainText(raw: string, maxLength: number): string {
  return raw
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .slice(0, maxLength)
    .toWellFormed();
}

export const text = z.string().transform((raw) => plainText(raw, MAX_TITLE_LENGTH));
export const message = z.string().transform((raw) => plainText(raw, MAX_MESSAGE_LENGTH));
export const id = z.string().regex(/^[!-~]{1,200}$/);
export const units = z.int().min(-2e9).max(2e9);
export const wholeAmount = z.int().min(-MAX_AMOUNT).max(MAX_AMOUNT);
export const time = z.iso.datetime({ offset: true }).transform(Date.parse).pipe(z.number().min(0));

export const listOf = <Item extends z.ZodType>(item: Item, most = 1000): z.ZodArray<Item> =>
  z.array(item).max(most);

const envelope = z.object({
  data: z.unknown().optional(),
  errors: z
    .array(z.object({ message, extensions: z.object({ code: message.nullish() }).nullish() }))
    .nullish(),
  extensions: z.unknown().optional(),
});

export interface Answer {
  readonly data: unknown;
  readonly error: { readonly code: string | null; readonly message: string } | null;
  readonly extensions: unknown;
}

function explainStatus(status: number, host: string): string {
  if (status === 401 || status === 403)
    return `${host} does not accept the key (HTTP ${status}). It may have been revoked.`;
  if (status === 429) return `${host} asks Rungs to slow down (HTTP 429).`;
  if (status >= 500) return `${host} is failing or down (HTTP ${status}).`;
  if (status >= 300 && status < 400)
    return `${host} redirects to another address (HTTP ${status}). Give that one.`;
  return `${host} did not answer as a shop's API does (HTTP ${status}). Check the address.`;
}

/** Takes a GraphQL answer apart, and throws for anything else. */
export function answerOf({ status, json }: ShopReply, address: string): Answer {
  const { data, errors, extensions } = envelope.safeParse(json).data ?? {};
  const [first] = errors ?? [];
  const isAnswer =
    status === 200 ? data != null || first !== undefined : status === 400 && first !== undefined;
  if (!isAnswer) throw new ShopError(explainStatus(status, new URL(address).host));
  return {
    data,
    extensions,
    error: first ? { code: first.extensions?.code ?? null, message: first.message } : null,
  };
}

export function checked<Shape extends z.ZodType>(shape: Shape, data: unknown): z.output<Shape> {
  const result = shape.safeParse(data);
  if (result.success) return result.data;
  const place = result.error.issues[0]?.path.join('.') ?? '';
  throw new ShopError(`The shop's answer is not as expected, at ${place || 'its top'}.`);
}

export function chunksOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
