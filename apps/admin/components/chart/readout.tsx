import type { ReactNode } from 'react';
import { toneColor } from '../theme/tones.ts';
import classes from './chart.module.css';
import { readingAt } from './readings.ts';
import type { PlotProps } from './types.ts';

interface ReadoutProps extends Pick<PlotProps, 'x' | 'y' | 'series'> {
  at: number;
  pixel: number;
  width: number;
}

/** The values under the pointer. */
export function Readout({ x, y, series, at, pixel, width }: ReadoutProps): ReactNode {
  return (
    <div
      className={classes.readout}
      style={pixel > width / 2 ? { right: width - pixel + 10 } : { left: pixel + 10 }}
      aria-hidden
    >
      <b>{x.unlabelled ? x.format(at) : `${x.label}: ${x.format(at)}`}</b>
      {series.map((one) => {
        const reading = readingAt(one, at, y);
        return (
          reading && (
            <div key={one.name}>
              <span style={{ color: toneColor(one.tone ?? 'brand') }}>●</span> {one.name}: {reading}
            </div>
          )
        );
      })}
    </div>
  );
}
