import { useEffect, useState } from 'react';
import { readStored, writeStored } from '../../../lib/storage.ts';
import type { Draft } from './draft.ts';
import { changedParts, mergeDrafts } from './merge.ts';

export interface Saved {
  revision: number;
  draft: Draft;
}

interface Editing {
  format: 1;
  /** What the edits started from. */
  base: Saved;
  draft: Draft;
}

export interface Editor {
  draft: Draft;
  revision: number;
  dirty: boolean;
  /** Set when someone saved after these edits began: the parts that they changed, and those that both did. */
  conflict: { theirs: (keyof Draft)[]; both: (keyof Draft)[] } | null;
  edit: (changes: Partial<Draft>) => void;
  discard: () => void;
  /** Moves the edits on top of what was saved meanwhile. */
  combine: () => void;
  markSaved: (saved: Saved) => void;
}

const untouched = (base: Saved): Editing => ({ format: 1, base, draft: base.draft });

/** Parts that the form did not have when the edits were kept are as saved. */
function restore(key: string, saved: Saved): Editing | null {
  const stored = readStored('localStorage', key) as Partial<Editing> | null;
  if (stored?.format !== 1 || !stored.base || !stored.draft) return null;
  const base = { ...stored.base, draft: { ...saved.draft, ...stored.base.draft } };
  return { format: 1, base, draft: { ...saved.draft, ...stored.draft } };
}

/** Edits to a scenario. Until they are saved or discarded they are kept in this browser, under `key`. */
export function useDraft(key: string, saved: Saved): Editor {
  const [editing, setEditing] = useState(() => restore(key, saved) ?? untouched(saved));
  const { base, draft } = editing;
  const mine = changedParts(base.draft, draft);
  const dirty = mine.length > 0;
  const overtaken = saved.revision > base.revision;
  // A save whose answer never arrived looks like someone else's, with the same content.
  if (overtaken && (!dirty || changedParts(saved.draft, draft).length === 0)) setEditing(untouched(saved));

  useEffect(() => {
    if (writeStored('localStorage', key, dirty ? editing : null) || !dirty) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [key, dirty, editing]);

  const theirs = overtaken ? changedParts(base.draft, saved.draft) : [];
  return {
    draft,
    revision: base.revision,
    dirty,
    conflict: overtaken ? { theirs, both: theirs.filter((part) => mine.includes(part)) } : null,
    edit: (changes) => setEditing((current) => ({ ...current, draft: { ...current.draft, ...changes } })),
    discard: () => setEditing(untouched(overtaken ? saved : base)),
    combine: () => setEditing({ format: 1, base: saved, draft: mergeDrafts(base.draft, draft, saved.draft) }),
    markSaved: (stored) => setEditing((current) => ({ ...current, base: stored })),
  };
}
