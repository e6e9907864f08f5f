import type { ReactNode } from 'react';
import { toneColor } from '../theme/tones.ts';
import classes from './chart.module.css';
import type { LinearScale } from './scales.ts';
import type { Mark, Series } from './types.ts';

export const CHARACTER_WIDTH = 6.6;
const LINE_HEIGHT = 13;

interface Scales {
  x: LinearScale;
  y: LinearScale;
}

export function Marks({ marks, x, y }: Scales & { marks: readonly Mark[] }): ReactNode {
  const [left = 0, right = 0] = x.range();
  const [bottom = 0, top = 0] = y.range();
  const within = (value: number): number => Math.min(right, Math.max(left, x(value)));
  const labelled = marks.filter(
    (mark, index) => marks.findIndex(({ label }) => label === mark.label) === index,
  );
  return marks.map((mark, index) => {
    const ends = [within(mark.x), within(mark.to ?? mark.x)];
    const [from, to] = [Math.min(...ends), Math.max(...ends)];
    const color = toneColor(mark.tone ?? 'neutral');
    const row = labelled.indexOf(mark);
    const fits = from + 5 + mark.label.length * CHARACTER_WIDTH < right;
    return (
      <g key={index}>
        <rect x={from} width={to - from} y={top} height={bottom - top} fill={color} fillOpacity={0.12} />
        <line x1={to} x2={to} y1={top} y2={bottom} stroke={color} strokeDasharray="3 3" />
        {row >= 0 && (
          <text
            className={classes.note}
            x={fits ? from + 5 : to - 5}
            y={top + 11 + row * LINE_HEIGHT}
            textAnchor={fits ? 'start' : 'end'}
          >
            {mark.label}
          </text>
        )}
      </g>
    );
  });
}

/** Names lines at their first point on the right, leaving out a name that would cover another. */
export function EndLabels({ series, x, y }: Scales & { series: readonly Series[] }): ReactNode {
  const placed: { text: string; left: number; top: number }[] = [];
  for (const { endLabel: text, points } of series) {
    const end = points.at(-1);
    if (!text || !end) continue;
    const [left, top] = [x(end.x) + 5, y(end.y)];
    const covers = placed.some(
      (other) =>
        Math.abs(other.top - top) < LINE_HEIGHT &&
        Math.abs(other.left - left) < text.length * CHARACTER_WIDTH,
    );
    if (!covers) placed.push({ text, left, top });
  }
  return placed.map(({ text, left, top }) => (
    <text key={text} className={classes.note} x={left} y={top} dy="0.32em">
      {text}
    </text>
  ));
}
