import type { Context } from '../runtime/context.ts';
import { lanesOf } from './turns.ts';

const PIECES_PER_TURN = 200;

const isNested = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !('toJSON' in value && typeof value.toJSON === 'function');

function* piecesOf(value: unknown): Generator<string, undefined> {
  if (!isNested(value) || !Object.values(value).some(isNested)) {
    yield JSON.stringify(value);
    return;
  }
  const isList = Array.isArray(value);
  let before = isList ? '[' : '{';
  for (const [key, inner] of Object.entries(value)) {
    if (inner === undefined) continue;
    yield isList ? before : `${before}${JSON.stringify(key)}:`;
    yield* piecesOf(inner);
    before = ',';
  }
  yield isList ? ']' : '}';
}

/** JSON.stringify for an answer so large that writing it in one go would keep other callers waiting. */
export async function stringifyInTurns(context: Context, answer: object): Promise<string> {
  const pieces = piecesOf(answer);
  const parts: string[] = [];
  const nextPart = (): string =>
    Array.from({ length: PIECES_PER_TURN }, () => pieces.next().value ?? '').join('');
  do parts.push(await lanesOf(context).large.run(context.requestCache, nextPart));
  while (parts.at(-1) !== '');
  return parts.join('');
}
