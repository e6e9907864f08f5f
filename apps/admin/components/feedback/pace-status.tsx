import type { ReactNode } from 'react';
import { Status } from './status.tsx';

const PACES = {
  AHEAD: { tone: 'info', label: 'Ahead of pace' },
  ON_PACE: { tone: 'good', label: 'On pace' },
  BEHIND: { tone: 'warn', label: 'Behind pace' },
} as const;

export function PaceStatus({ pace }: { pace: keyof typeof PACES | null | undefined }): ReactNode {
  return pace && <Status tone={PACES[pace].tone}>{PACES[pace].label}</Status>;
}
