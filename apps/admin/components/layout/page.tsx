import { Group, Stack, Text, Title } from '@mantine/core';
import { IconChevronLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { TextLink } from '../link.tsx';
import classes from './layout.module.css';

interface PageProps {
  title: string;
  back?: { href: string; label: string };
  badges?: ReactNode;
  subtitle?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A screen: its heading and actions, then its sections. */
export function Page({ title, back, badges, subtitle, actions, children }: PageProps): ReactNode {
  return (
    <Stack gap="md">
      <div className={classes.pageHeader}>
        <div className={classes.heading}>
          {back && (
            <TextLink href={back.href} className={classes.back}>
              <IconChevronLeft size={14} aria-hidden />
              <span>{back.label}</span>
            </TextLink>
          )}
          <Group gap="4px 10px">
            <Title order={1}>{title}</Title>
            {badges}
          </Group>
          {subtitle && (
            <Text component="div" c="dimmed" mt={2}>
              {subtitle}
            </Text>
          )}
        </div>
        {actions && <Group gap="xs">{actions}</Group>}
      </div>
      {children}
    </Stack>
  );
}
