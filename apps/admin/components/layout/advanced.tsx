import { Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';

/** Settings that most people can leave alone. It starts open when one of them is in use. */
export function Advanced({ inUse, children }: { inUse: boolean; children: ReactNode }): ReactNode {
  const [startsOpen] = useState(inUse);
  return (
    <details open={startsOpen}>
      <Text component="summary" fw={500} style={{ cursor: 'pointer' }}>
        Advanced
      </Text>
      <Stack gap="sm" mt="xs">
        {children}
      </Stack>
    </details>
  );
}
