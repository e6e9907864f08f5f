import { useSearchParams } from 'next/navigation';

/** Changes the query string without a page load; null or '' removes a parameter. `push` adds a step for Back. */
export function setUrlParams(changes: Record<string, string | null>, { push = false } = {}): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  history[push ? 'pushState' : 'replaceState'](null, '', url);
}

export function useUrlParam(name: string): string | null {
  return useSearchParams().get(name);
}

/** A parameter that must be one of the keys of `choices`; anything else reads as null. */
export function useUrlChoice<Key extends string>(name: string, choices: Record<Key, unknown>): Key | null {
  const value = useUrlParam(name);
  return value !== null && Object.hasOwn(choices, value) ? (value as Key) : null;
}
