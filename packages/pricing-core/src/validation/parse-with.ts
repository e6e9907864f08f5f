import type { z } from 'zod';
import { InputError, problemAt } from './errors.ts';

const MAX_PROBLEMS = 20;

/** Parses `value`, or throws an InputError whose paths start with `root`. */
export function parseWith<Value>(schema: z.ZodType<Value>, value: unknown, ...root: string[]): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.slice(0, MAX_PROBLEMS).map((issue) => {
      const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
      const tooLarge = issue.code === 'custom' && issue.params?.code === 'TOO_LARGE';
      return problemAt([...root, ...path], issue.message, tooLarge ? 'TOO_LARGE' : 'INVALID');
    }),
  );
}
