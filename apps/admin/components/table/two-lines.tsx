import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A table cell with a quieter second line. Long unbroken text, such as a URL, wraps. */
export function TwoLines({ children, below }: { children: ReactNode; below?: ReactNode }): ReactNode {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <div>{children}</div>
      {below && (
        <Text component="div" size="xs" c="dimmed">
          {below}
        </Text>
      )}
    </div>
  );
}
