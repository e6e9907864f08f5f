import { type KeyboardEvent, type PointerEvent, type ReactNode, useId, useRef } from 'react';
import { VisuallyHidden } from '@mantine/core';
import type { Scale } from '../../../components/chart/types.ts';
import { useFormat } from '../../../lib/session.ts';
import type { SalesPoint } from '../draft/draft.ts';
import { numberOf } from '../draft/numbers.ts';
import classes from './handles.module.css';
import { movePoint, roundStep, type Steps } from './move-point.ts';
import { minorPerMajor } from '@rungs/pricing-core';

const KEYS: Record<string, Steps | undefined> = {
  ArrowUp: { price: 0, units: 1 },
  ArrowDown: { price: 0, units: -1 },
  ArrowRight: { price: 1, units: 0 },
  ArrowLeft: { price: -1, units: 0 },
};

interface HandlesProps {
  x: Scale;
  y: Scale;
  points: readonly SalesPoint[];
  strict: boolean;
  currency: string;
  onChange: (points: SalesPoint[]) => void;
  onDragging: (dragging: boolean) => void;
}

/** The curve's points, to move by mouse, touch or arrow keys. */
export function Handles({ x, y, points, strict, currency, onChange, onDragging }: HandlesProps): ReactNode {
  const format = useFormat();
  const help = useId();
  // Neighbours are pushed from where the drag found them, so they spring back when it turns round.
  const drag = useRef<{ points: readonly SalesPoint[]; offsetX: number; offsetY: number } | null>(null);
  const [cheapest = 0, dearest = 1] = x.domain();
  const [, most = 1] = y.domain();
  const steps = {
    price: Math.max(roundStep((dearest - cheapest) / 100), 1 / minorPerMajor(currency)),
    units: roundStep(most / 60),
  };

  function follow(event: PointerEvent, index: number): void {
    if (!drag.current) return;
    const price = Math.min(dearest, Math.max(cheapest, x.invert(event.clientX - drag.current.offsetX)));
    const units = Math.min(most, y.invert(event.clientY - drag.current.offsetY));
    onChange(movePoint(drag.current.points, index, { price, units }, steps, strict));
  }

  function nudge(event: KeyboardEvent, index: number, at: Steps): void {
    const way = KEYS[event.key];
    if (!way) return;
    event.preventDefault();
    const size = event.shiftKey ? 10 : 2;
    const target = {
      price: at.price + size * way.price * steps.price,
      units: at.units + size * way.units * steps.units,
    };
    onChange(movePoint(points, index, target, steps, strict));
  }

  return (
    <>
      <VisuallyHidden id={help}>
        Up and down change the units a week; left and right change the price. Hold Shift for larger steps.
      </VisuallyHidden>
      {points.map((point, index) => {
        const at = { price: numberOf(point.price), units: numberOf(point.units) };
        if (!(at.price >= 0 && at.units >= 0)) return null;
        const reading = `${format.number(at.units, 2)} a week at ${format.money(at.price, currency)}`;
        return (
          <div
            key={index}
            role="slider"
            tabIndex={0}
            className={classes.handle}
            style={{ left: x(at.price), top: y(at.units) }}
            data-reading={reading}
            data-far={at.price > (cheapest + dearest) / 2 || undefined}
            aria-label={`Curve point ${index + 1}`}
            aria-describedby={help}
            aria-orientation="vertical"
            aria-valuemin={0}
            aria-valuemax={most}
            aria-valuenow={at.units}
            aria-valuetext={reading}
            onKeyDown={(event) => nudge(event, index, at)}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId);
              drag.current = {
                points,
                offsetX: event.clientX - x(at.price),
                offsetY: event.clientY - y(at.units),
              };
              onDragging(true);
            }}
            onPointerMove={(event) => follow(event, index)}
            onLostPointerCapture={() => {
              drag.current = null;
              onDragging(false);
            }}
          />
        );
      })}
    </>
  );
}
