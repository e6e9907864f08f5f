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
            x={fits ? from + 2 : to - 2}
            y={row === 0 ? top - 6 : top + row * LINE_HEIGHT}
            textAnchor={fits ? 'start' : 'end'}
          >
            {mark.label}
          </text>
        )}
      </g>
    );
  });
}

/** Writes names on their lines, staggered from left to right so that close lines stay apart. */
export function LineLabels({ series, x, y }: Scales & { series: readonly Series[] }): ReactNode {
  const named = series.filter(({ labelled }) => labelled);
  return named.map(({ name, points }, index) => {
    // Lines run together along the top and bottom of the plot.
    const sloping = points.filter((point) => point.y > 0 && point.y < (y.domain()[1] ?? Infinity));
    const drawn = sloping.length > 0 ? sloping : points;
    const point = drawn[Math.floor(drawn.length * (0.12 + (0.7 * index) / named.length))];
    return (
      point && (
        <text
          key={name}
          className={classes.note}
          x={x(point.x)}
          y={y(point.y)}
          dy="0.32em"
          textAnchor="middle"
        >
          {name}
        </text>
      )
    );
  });
}
