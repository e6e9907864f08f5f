import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Action } from '../../lib/api/use-action.ts';
import { DialogButton, ROW_BUTTON } from './dialog-button.tsx';
import { FormDialog } from './form-dialog.tsx';

interface ConfirmButtonProps<Variables> {
  label: string;
  about: string;
  /** Make it without `fields`, so that a refusal appears as a toast. */
  action: Action<Variables, unknown>;
  variables: Variables;
  /** What will follow. */
  children: ReactNode;
}

/** A row's button for something that cannot be undone. */
export function ConfirmButton<Variables>(props: ConfirmButtonProps<Variables>): ReactNode {
  const { label, about, action, variables, children } = props;
  return (
    <DialogButton label={label} about={about} {...ROW_BUTTON}>
      {(close) => (
        <FormDialog
          title={`${label}: ${about}`}
          submitLabel={label}
          danger
          action={{ pending: action.pending, unplaced: [] }}
          onSubmit={() => action.run(variables).then(close)}
          onClose={close}
        >
          <Text>{children}</Text>
        </FormDialog>
      )}
    </DialogButton>
  );
}
