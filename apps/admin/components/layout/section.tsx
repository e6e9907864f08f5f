import { Group, Text, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import classes from './layout.module.css';

interface SectionProps {
  title?: string;
  description?: ReactNode;
  actions?: ReactNode;
  /** No padding around the content, for tables. */
  flush?: boolean;
  children?: ReactNode;
}

/** A card. With a title it is a region of that name. */
export function Section({ title, description, actions, flush, children }: SectionProps): ReactNode {
  const titleId = useId();
  return (
    <section className={classes.section} aria-labelledby={title && titleId}>
      {title && (
        <div className={classes.sectionHeader}>
          <div className={classes.heading}>
            <Title order={2} id={titleId}>
              {title}
            </Title>
            {description && (
              <Text component="div" c="dimmed">
                {description}
              </Text>
            )}
          </div>
          {actions && <Group gap="xs">{actions}</Group>}
        </div>
      )}
      <div className={flush ? undefined : classes.sectionBody}>{children}</div>
    </section>
  );
}
