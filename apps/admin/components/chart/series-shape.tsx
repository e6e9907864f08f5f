import { area, curveLinear, curveStepAfter, line } from 'd3-shape';
import type { ReactNode } from 'react';
import { toneColor } from '../theme/tones.ts';
import type { LinearScale } from './scales.ts';
import type { Point, Series } from './types.ts';

export function SeriesShape({ series, x, y }: { series: Series; x: LinearScale; y: LinearScale }): ReactNode {
  const { shape, points, tone = 'brand', dashed, opacity } = series;
  const color = toneColor(tone);
  if (shape === 'dots') {
    return (
      <g fill={color} fillOpacity={opacity ?? 0.45}>
        {points.map((point, index) => (
          <circle key={index} cx={x(point.x)} cy={y(point.y)} r={points.length > 150 ? 2 : 3} />
        ))}
      </g>
    );
  }
  if (shape === 'bars') {
    const [left = 0, right = 0] = x.range();
    const width = Math.min(28, (0.7 * (right - left)) / points.length);
    return (
      <g fill={color} fillOpacity={opacity ?? 0.7}>
        {points.map((point, index) => (
          <rect
            key={index}
            x={x(point.x) - width / 2}
            width={width}
            y={Math.min(y(0), y(point.y))}
            height={Math.abs(y(0) - y(point.y))}
          />
        ))}
      </g>
    );
  }
  const curve = shape === 'step' ? curveStepAfter : curveLinear;
  const across = (point: Point): number => x(point.x);
  const band = area<Point>(
    across,
    (point) => y(point.low ?? point.y),
    (point) => y(point.high ?? point.y),
  );
  const middle = line<Point>(across, (point) => y(point.y));
  return (
    <g opacity={opacity}>
      {points[0]?.low !== undefined && (
        <path d={band.curve(curve)(points) ?? ''} fill={color} fillOpacity={0.15} />
      )}
      {shape !== 'band' && (
        <path
          d={middle.curve(curve)(points) ?? ''}
          fill="none"
          stroke={color}
          strokeWidth={dashed ? 1.5 : 2}
          strokeLinejoin="round"
          strokeDasharray={dashed ? '5 4' : undefined}
        />
      )}
    </g>
  );
}
