import type { ReactNode } from 'react';
import type { Tone } from '../theme/tones.ts';

export interface Point {
  x: number;
  y: number;
  /** With `high`, a band around the line. */
  low?: number;
  high?: number;
}

export interface Series {
  name: string;
  /** A step holds each value until the next point. A band has no line through it. */
  shape: 'line' | 'step' | 'dots' | 'band' | 'bars';
  /** In the order in which they are drawn. */
  points: readonly Point[];
  tone?: Tone;
  dashed?: boolean;
  /** From 0 to 1, for many lines of one tone. */
  opacity?: number;
  /** Its name is written on the line instead of in the legend. */
  labelled?: boolean;
  /** What the band around it means, for the legend and the table. */
  bandName?: string;
}

export interface Axis {
  label: string;
  format: (value: number) => string;
  /** A shorter form for the axis itself. */
  tick?: (value: number) => string;
  /** From the data when left out. The first may be the larger. */
  domain?: readonly [number, number];
  /** Makes the axis reach zero. */
  zero?: boolean;
  /** Ticks fall on multiples of this: 1 for units and days. */
  step?: number;
  /** Leaves the label off an axis that explains itself, such as dates. */
  unlabelled?: boolean;
}

/** A labelled upright line, or with `to`, a shaded stretch. */
export interface Mark {
  x: number;
  to?: number;
  label: string;
  tone?: Tone;
}

export interface Scale {
  (value: number): number;
  invert: (pixel: number) => number;
  domain: () => number[];
}

export interface PlotProps {
  title: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
  marks?: readonly Mark[];
  height?: number;
  /** Places HTML controls over the plot, in pixels. It replaces the readout that follows the pointer. */
  overlay?: (scales: { x: Scale; y: Scale }) => ReactNode;
}
