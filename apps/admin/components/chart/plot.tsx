import { useElementSize } from '@mantine/hooks';
import { type PointerEvent, type ReactNode, useId, useState } from 'react';
import { CHARACTER_WIDTH, LineLabels, Marks } from './annotations.tsx';
import classes from './chart.module.css';
import { allXs } from './readings.ts';
import { Readout } from './readout.tsx';
import { scaleFor, ticksOf } from './scales.ts';
import { SeriesShape } from './series-shape.tsx';
import type { PlotProps } from './types.ts';

const widthOf = (texts: string[]): number =>
  CHARACTER_WIDTH * Math.max(0, ...texts.map(({ length }) => length));

function Drawing({ width, height, ...plot }: PlotProps & { width: number; height: number }): ReactNode {
  const { title, series, marks = [], overlay } = plot;
  const clip = useId();
  const [pointer, setPointer] = useState<number | null>(null);
  const xs = allXs(series);
  const ys = series.flatMap(({ points }) => points.flatMap(({ y, low = y, high = y }) => [y, low, high]));

  const [top, bottom] = [marks.length > 0 ? 20 : 10, height - (plot.x.unlabelled ? 22 : 38)];
  const yCount = Math.max(2, Math.round((bottom - top) / 38));
  const y = scaleFor(plot.y, ys, yCount).range([bottom, top]);
  const yTicks = ticksOf(plot.y, y, yCount);
  const left = 12 + widthOf(yTicks.map(({ text }) => text));
  const right = width - 12;
  const x = scaleFor(plot.x, xs).range([left, right]);
  const xTicks = ticksOf(plot.x, x, Math.max(2, Math.floor((right - left) / (plot.x.unlabelled ? 90 : 75))));

  const follow = (event: PointerEvent<SVGSVGElement>): void =>
    setPointer(x.invert(event.clientX - event.currentTarget.getBoundingClientRect().left));
  const at =
    pointer === null || overlay
      ? undefined
      : xs.toSorted((a, b) => Math.abs(a - pointer) - Math.abs(b - pointer))[0];

  return (
    <>
      <svg
        width={width}
        height={height}
        role="img"
        aria-label={`${title}: ${plot.y.label} by ${plot.x.label.toLowerCase()}`}
        onPointerMove={overlay ? undefined : follow}
        onPointerLeave={() => setPointer(null)}
      >
        <clipPath id={clip}>
          <rect x={left - 3} y={top - 3} width={Math.max(0, right - left + 6)} height={bottom - top + 6} />
        </clipPath>
        <g className={classes.axes} aria-hidden>
          {yTicks.map(({ value, text }) => (
            <g key={value} transform={`translate(0 ${y(value)})`}>
              <line x1={left} x2={right} />
              <text x={left - 8} dy="0.32em" textAnchor="end">
                {text}
              </text>
            </g>
          ))}
          <line x1={left} x2={right} y1={bottom} y2={bottom} />
          {xTicks.map(({ value, text }) => (
            <text
              key={value}
              x={Math.min(x(value), width - widthOf([text]) / 2)}
              y={bottom + 16}
              textAnchor="middle"
            >
              {text}
            </text>
          ))}
          {!plot.x.unlabelled && (
            <text x={(left + right) / 2} y={height - 4} textAnchor="middle">
              {plot.x.label}
            </text>
          )}
        </g>
        <g clipPath={`url(#${clip})`}>
          {series.map((one) => (
            <SeriesShape key={one.name} series={one} x={x} y={y} />
          ))}
        </g>
        <Marks marks={marks} x={x} y={y} />
        <LineLabels series={series} x={x} y={y} />
        {at !== undefined && <line className={classes.cursor} x1={x(at)} x2={x(at)} y1={top} y2={bottom} />}
      </svg>
      {overlay?.({ x, y })}
      {at !== undefined && <Readout {...plot} at={at} pixel={x(at)} width={width} />}
    </>
  );
}

export function Plot({ height, ...plot }: PlotProps & { height: number }): ReactNode {
  const { ref, width } = useElementSize();
  return (
    <div ref={ref} className={classes.plot} style={{ height }}>
      {width > 0 && <Drawing {...plot} width={width} height={height} />}
    </div>
  );
}
