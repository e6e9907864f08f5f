import type { ReactNode } from 'react';
import { Status } from '../../components/feedback/status.tsx';
import { Section } from '../../components/layout/section.tsx';
import { TextLink } from '../../components/link.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import type { Tone } from '../../components/theme/tones.ts';
import { useFormat } from '../../lib/session.ts';
import classes from './overview.module.css';

export interface AttentionRow {
  key: string;
  title: string;
  href: string;
  detail: string;
  aside?: ReactNode;
}

export interface Attention {
  title: string;
  advice: string;
  tone: Tone;
  total: number;
  rows: readonly AttentionRow[];
  /** Where the rest are listed. */
  allHref?: string;
}

export function AttentionList({ title, advice, tone, total, rows, allHref }: Attention): ReactNode {
  const format = useFormat();
  return (
    <Section
      flush
      title={title}
      description={advice}
      actions={<Status tone={tone}>{format.number(total)}</Status>}
    >
      <ul className={classes.rows}>
        {rows.map((row) => (
          <li key={row.key}>
            <TwoLines below={row.detail}>
              <TextLink href={row.href}>{row.title}</TextLink>
            </TwoLines>
            {row.aside}
          </li>
        ))}
        {total > rows.length && (
          <li>
            {allHref ? (
              <TextLink href={allHref}>See all</TextLink>
            ) : (
              `${format.number(total - rows.length)} more follow these`
            )}
          </li>
        )}
      </ul>
    </Section>
  );
}
