import type { Series } from '../../../components/chart/types.ts';
import type { PolicyInput } from '../api/operations.ts';

type Path = readonly { day: number; price: { mean: number; low?: number; high?: number } }[];

/** The price through the season. A calendar is drawn from its own dates, which may fall between the path's days. */
export function pricePath(
  asked: PolicyInput | null | undefined,
  path: Path,
): Pick<Series, 'shape' | 'points'> {
  const steps = asked?.calendar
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
