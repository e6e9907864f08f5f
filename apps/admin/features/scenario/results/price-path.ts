import type { Series } from '../../../components/chart/types.ts';
import type { PolicyInput } from '../api/operations.ts';

type Path = readonly { day: number; price: { mean: number; low?: number; high?: number } }[];

/** A calendar's steps, unless one depends on what sells. */
export function fixedSteps(asked: PolicyInput | null | undefined): PolicyInput['calendar'] {
  return asked?.calendar?.some(({ ifSoldBelow }) => ifSoldBelow) ? null : asked?.calendar;
}

/** The price through the season. A fixed calendar is drawn from its own dates, which may fall between the path's days. */
export function pricePath(
  asked: PolicyInput | null | undefined,
  path: Path,
): Pick<Series, 'shape' | 'points'> {
  const steps = fixedSteps(asked)
    ?.map(({ fromDay, price }) => ({ x: fromDay, y: Number(price) }))
    .sort((a, b) => a.x - b.x);
  const last = steps?.at(-1);
  if (steps && last)
    return { shape: 'step', points: [...steps, { x: path.at(-1)?.day ?? last.x, y: last.y }] };
  return {
    shape: 'line',
    points: path.map(({ day, price: { mean, low, high } }) => ({ x: day, y: mean, low, high })),
  };
}
