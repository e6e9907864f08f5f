import type { Finding } from './types.ts';

const MAX_FINDINGS = 20;

/** Whether a rate of fall is above the monitoring cost by more than rounding. */
export function outpaces(fallPerDay: number, monitoringCost: number): boolean {
  return fallPerDay > monitoringCost * (1 + 1e-12);
}

/** The findings with the largest gains, in their original order. */
export function worstFindings(findings: Finding[]): Finding[] {
  const kept = new Set(findings.toSorted((a, b) => b.gain - a.gain).slice(0, MAX_FINDINGS));
  return findings.filter((finding) => kept.has(finding));
}
