const LARGEST_INT = 2 ** 31 - 1;

/** GraphQL rejects a bad Int before any field is named, so a form checks those itself. */
export function wholeNumberProblem(text: string): string | undefined {
  if (!/^\d+(\.0+)?$/.test(text)) return 'Enter a whole number, 0 or more.';
  return Number(text) > LARGEST_INT ? 'This number is too large.' : undefined;
}
