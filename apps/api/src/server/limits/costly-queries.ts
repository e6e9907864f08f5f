import { type OperationDefinitionNode, OperationTypeNode } from 'graphql';
import { type Context, perProcess, perRequest } from '../runtime/context.ts';

/** An answer of this many points takes megabytes. Collecting a dozen of them pauses the whole process. */
const COSTLY = 100_000;

/** By key: ends when its last costly query so far has been answered. */
const lines = perProcess(() => new Map<string, Promise<void>>());
const place = perRequest((): { leave?: () => void } => ({}));

/** A key's costly queries run one after another. Call `leaveLine` once the answer is written. */
export async function waitInLine(
  context: Context,
  definition: OperationDefinitionNode | null | undefined,
  cost: number,
): Promise<void> {
  const { kind, id } = context.actor;
  if (cost < COSTLY || kind !== 'API_KEY' || definition?.operation !== OperationTypeNode.QUERY) return;
  const ahead = lines(context).get(id);
  const answered = new Promise<void>((resolve) => (place(context).leave = resolve));
  lines(context).set(id, answered);
  await ahead;
}

export function leaveLine(context: Context): void {
  place(context).leave?.();
}
