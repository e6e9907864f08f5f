import { Button, type ButtonProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';

interface DialogButtonProps extends Omit<ButtonProps, 'children'> {
  label: string;
  /** Tells apart the buttons of a table's rows, for screen readers. */
  about?: string;
  children: (close: () => void) => ReactNode;
}

/** The look of a button in a table row. */
export const ROW_BUTTON = { size: 'compact-sm', variant: 'default' } as const;

/** A button that renders its dialog only while it is open. */
export function DialogButton({ label, about, children, ...button }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...button} aria-label={about && `${label}: ${about}`} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && children(() => setOpen(false))}
    </>
  );
}
