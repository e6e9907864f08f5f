import { Group, Stack, Text } from '@mantine/core';
import { type Icon, IconInbox } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './feedback.module.css';

interface EmptyProps {
  title: string;
  icon?: Icon;
  actions?: ReactNode;
  children?: ReactNode;
}

/** Says why there is nothing here, and what to do next. */
export function Empty({ title, icon: Picture = IconInbox, actions, children }: EmptyProps): ReactNode {
  return (
    <Stack align="center" gap={6} py={40} px="md" ta="center">
      <div className={classes.emptyIcon}>
        <Picture size={22} stroke={1.6} aria-hidden />
      </div>
      <Text size="lg" fw={600}>
        {title}
      </Text>
      {children && (
        <Text c="dimmed" maw="min(460px, 100%)">
          {children}
        </Text>
      )}
      {actions && (
        <Group gap="xs" mt="sm" justify="center">
          {actions}
        </Group>
      )}
    </Stack>
  );
}
