import { Button, Group, Modal, Stack } from '@mantine/core';

import { type ReactNode, useEffect, useState } from 'react';
import type { Problem } from '../../lib/api/problems.ts';
import { ProblemAlert } from '../feedback/notice.tsx';

interface FormDialogProps {
  title: string;
  submitLabel: string;
  onSubmit: () => unknown;
  onClose: () => void;
  /** From `useAction`. */
  action?: { pending: boolean; unplaced: readonly Problem[] };
  danger?: boolean;
  disabled?: boolean;
  size?: 'md' | 'lg';
  children: ReactNode;
}

/** A form or a confirmation. Render it only while it is open, so that it starts afresh each time. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, submitLabel, onSubmit, onClose, action, danger, disabled, size, children } = props;
  // Mantine returns the focus when a modal closes, but not when it is removed.
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
  return (
    <Modal opened title={title} size={size} onClose={onClose} closeOnClickOutside={false}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          if (!action?.pending && !disabled) onSubmit();
        }}
      >
        <Stack gap="sm">
          {children}
          <ProblemAlert problems={action?.unplaced ?? []} />
          <Group gap="xs" justify="flex-end" mt="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button
              type="submit"
              color={danger ? 'red' : undefined}
              loading={action?.pending}
              disabled={disabled}
            >
              {submitLabel}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
