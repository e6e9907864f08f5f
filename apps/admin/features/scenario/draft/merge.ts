import { isDecimalText } from '../../../lib/format/decimal-text.ts';
import { validDemand } from './demand.ts';
import type { Draft } from './draft.ts';
import { policyOf } from './to-input.ts';

/** What a part means, so that "12.5" and "12.50", or two estimates and the curve through them, compare as equal. */
function meaningOf(draft: Draft, part: keyof Draft): string {
  if (part === 'name' || part === 'priceEndings') return draft[part];
  const value =
    part === 'demand' ? validDemand(draft.demand) : part === 'policy' ? policyOf(draft.policy) : null;
  return JSON.stringify(value ?? draft[part], (_, entry: unknown) =>
    typeof entry === 'string' && isDecimalText(entry) ? Number(entry) : entry,
  );
}

export function changedParts(from: Draft, to: Draft): (keyof Draft)[] {
  return (Object.keys(to) as (keyof Draft)[]).filter(
    (part) => from[part] !== to[part] && meaningOf(from, part) !== meaningOf(to, part),
  );
}

/** Their draft, with the parts that I changed since `base` laid over it. */
export function mergeDrafts(base: Draft, mine: Draft, theirs: Draft): Draft {
  return { ...theirs, ...Object.fromEntries(changedParts(base, mine).map((part) => [part, mine[part]])) };
}
