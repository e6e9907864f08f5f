import type { Ladder } from '@rungs/db';
import type { ParsedInput, Start } from '@rungs/pricing-core';
import { fingerprint } from '../../server/database/json.ts';

/** A ladder without its solution, which is large. */
export type LadderRow = Omit<Ladder, 'solution'>;

export interface LadderInputs {
  readonly format: 1;
  readonly input: ParsedInput;
  /** The state in mid-season that it was solved from. */
  readonly start: Start | null;
}

export function inputsOf(ladder: Pick<Ladder, 'inputs'>): LadderInputs {
  return ladder.inputs as unknown as LadderInputs;
}

export function isSolvedFrom(
  ladder: Pick<Ladder, 'inputs' | 'startsAt'>,
  input: ParsedInput,
  startsAt: Date,
): boolean {
  return (
    ladder.startsAt.getTime() === startsAt.getTime() &&
    fingerprint(inputsOf(ladder).input) === fingerprint(input)
  );
}
