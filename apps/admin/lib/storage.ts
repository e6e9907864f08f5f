// Storage can be full or switched off. What is kept there is a convenience, so the page goes on without it.

export function readStored(area: 'localStorage' | 'sessionStorage', key: string): unknown {
  try {
    return JSON.parse(window[area].getItem(`rungs:${key}`) ?? 'null');
  } catch {
    return null;
  }
}

/** Null removes the entry. Tells whether the storage took it. */
export function writeStored(area: 'localStorage' | 'sessionStorage', key: string, value: unknown): boolean {
  try {
    if (value === null) window[area].removeItem(`rungs:${key}`);
    else window[area].setItem(`rungs:${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
