import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Tone, TONE_COLORS } from '../theme/tones.ts';

export function Status({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <Badge
      variant="light"
      color={TONE_COLORS[tone]}
      radius="sm"
      tt="none"
      fw={600}
      fz="xs"
      lts={0}
      px={7}
      miw="max-content"
    >
      {children}
    </Badge>
  );
}

/** The feasibility verdict in a few words. Not green: it says nothing of whether the forecast is right. */
export function VerdictStatus({ robust }: { robust: boolean }): ReactNode {
  return (
    <Status tone={robust ? 'neutral' : 'bad'}>{robust ? 'No gain from waiting' : 'Rewards waiting'}</Status>
  );
}
