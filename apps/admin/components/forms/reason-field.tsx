import { Textarea, type TextareaProps } from '@mantine/core';
import type { ReactNode } from 'react';

interface ReasonFieldProps extends Omit<TextareaProps, 'onChange'> {
  onChange: (reason: string) => void;
}

export function ReasonField({ onChange, ...field }: ReasonFieldProps): ReactNode {
  return (
    <Textarea
      label="Reason"
      description="Kept in the audit log, with your name."
      rows={2}
      onChange={(event) => onChange(event.currentTarget.value)}
      {...field}
    />
  );
}
