import type { Tone } from '../../../components/theme/tones.ts';
import { POLICY_NAMES, type PolicyKind } from '../../../lib/words.ts';
import type { PolicyInput } from '../api/operations.ts';

const USUAL: Partial<Record<PolicyKind, Tone>> = {
  CALENDAR: 'bad',
  FIXED: 'neutral',
  GUARANTEED: 'warn',
  RECOMMENDED: 'brand',
};

/** The four plans that are always compared, and the scenario's own if it is none of them. */
export function contenders(calendar: PolicyInput, own: PolicyInput | null | undefined): PolicyInput[] {
  const others = own?.kind && !(own.kind in USUAL) ? [own] : [];
  return [calendar, { kind: 'FIXED' }, { kind: 'GUARANTEED' }, { kind: 'RECOMMENDED' }, ...others];
}

/** A plan's name and colour, the same in every chart. */
export function lookOf(policy: PolicyInput | null | undefined): { name: string; tone: Tone } {
  const kind = policy?.kind ?? 'RECOMMENDED';
  return { name: POLICY_NAMES[kind], tone: USUAL[kind] ?? 'good' };
}
