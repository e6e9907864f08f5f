import { InputError } from '@rungs/pricing-core';
import type { Problem } from '../../../lib/api/problems.ts';

export type Checked<Value> =
  { value: Value; problems: readonly [] } | { value: null; problems: readonly Problem[] };

/** Runs one of pricing-core's checks in the browser, so that a field's error shows as it is typed. */
export function checked<Value>(make: () => Value): Checked<Value> {
  try {
    return { value: make(), problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      value: null,
      problems: error.problems.map(({ path, ...problem }) => ({ ...problem, field: path.map(String) })),
    };
  }
}
