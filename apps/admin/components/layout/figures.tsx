import type { ReactNode } from 'react';
import classes from './layout.module.css';

/** A row of headline numbers that wraps on a phone. */
export function Figures({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.figures}>{children}</div>;
}

export function Figure({
  label,
  value,
  hint,
}: {
  label: string;
  value: ReactNode;
  hint?: ReactNode;
}): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <div className={classes.figureLabel}>{label}</div>
      <div className={classes.figureValue}>{value}</div>
      {hint && <div className={classes.figureHint}>{hint}</div>}
    </div>
  );
}
