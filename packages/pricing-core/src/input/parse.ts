import { inputSchema, parseWith } from './schema.ts';
import type { ParsedInput } from './types.ts';

/** Checks an input without solving it, and fills in its defaults. Throws an InputError. */
export function parseEvaluateInput(input: unknown): ParsedInput {
  return parseWith(inputSchema, input);
}
