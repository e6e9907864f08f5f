import { Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Logo } from '../shell/logo.tsx';

/** The frame of the pages that need no session. */
export function AccessCard({
  title,
  intro,
  children,
}: {
  title: string;
  intro?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <Stack component="main" maw={420} mx="auto" px="md" pt="12vh" pb="xl" gap="lg">
      <Logo />
      <Paper withBorder radius={10} p="xl" shadow="xs">
        <Stack gap="md">
          <div>
            <Title order={1}>{title}</Title>
            <Text c="dimmed" mt={4}>
              {intro}
            </Text>
          </div>
          {children}
        </Stack>
      </Paper>
    </Stack>
  );
}
