import { Button, CopyButton, Group, Modal, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../feedback/notice.tsx';

interface SecretDialogProps {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** Shows a key, secret or link that the server will not show again. */
export function SecretDialog({ title, label, secret, onClose, children }: SecretDialogProps): ReactNode {
  return (
    <Modal opened title={title} onClose={onClose} closeOnClickOutside={false}>
      <Stack gap="sm">
        <Notice tone="warn" title="Copy it now: it is shown only once">
          {children}
        </Notice>
        <TextInput
          data-autofocus
          readOnly
          label={label}
          value={secret}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Group gap="xs" justify="flex-end">
          <CopyButton value={secret}>
            {({ copied, copy }) => (
              <Button variant="default" onClick={copy}>
                {copied ? 'Copied' : 'Copy'}
              </Button>
            )}
          </CopyButton>
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
