import { Group } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { inPlainWords } from '../../lib/api/messages.ts';
import type { Problem } from '../../lib/api/problems.ts';
import { type Tone, toneColor } from '../theme/tones.ts';
import classes from './feedback.module.css';

interface NoticeProps {
  tone?: Tone;
  /** For a notice that changes as someone types, and must not interrupt them. */
  quiet?: boolean;
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A banner. Screen readers interrupt for the `bad` tone. */
export function Notice({ tone = 'info', quiet, title, actions, children }: NoticeProps): ReactNode {
  const alarming = tone === 'bad' || tone === 'warn';
  const Icon = alarming ? IconAlertTriangle : tone === 'good' ? IconCircleCheck : IconInfoCircle;
  return (
    <div
      className={classes.notice}
      style={{ '--tone': toneColor(tone) } as object}
      role={tone === 'bad' && !quiet ? 'alert' : 'status'}
    >
      <Icon size={18} aria-hidden />
      <div>
        {title && <strong>{title}</strong>}
        {children}
        {actions && (
          <Group gap="xs" mt="xs">
            {actions}
          </Group>
        )}
      </div>
    </div>
  );
}

/** Shows nothing when there are no problems. */
export function ProblemAlert({
  problems,
  ...notice
}: NoticeProps & { problems: readonly Problem[] }): ReactNode {
  if (problems.length === 0) return null;
  const messages = new Set(problems.map((problem) => inPlainWords(problem)));
  return (
    <Notice tone="bad" {...notice}>
      {[...messages].map((message) => (
        <div key={message}>{message}</div>
      ))}
    </Notice>
  );
}
