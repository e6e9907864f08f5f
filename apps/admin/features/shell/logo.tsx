import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <Group gap={9} wrap="nowrap">
      <img src="/icon.svg" alt="" width={26} height={26} />
      <Text size="lg" fw={700}>
        Rungs
      </Text>
    </Group>
  );
}
