import type { Prisma } from '@rungs/db';
import { describedEnum } from '../server/graphql/described-enum.ts';

export const Pace = describedEnum('Pace', "The stock on hand against the live ladder's projection.", {
  AHEAD: 'Less is left than in nine projected seasons of ten.',
  ON_PACE: 'Within the projected band.',
  BEHIND: 'More is left than in nine projected seasons of ten.',
});
export type Pace = keyof typeof Pace;

/** Products whose season is running at that pace. */
export function paceWhere(pace: Pace, now: Date): Prisma.ProductWhereInput {
  const ahead = { aheadUntil: { gt: now } };
  const behind = { behindFrom: { lte: now } };
  const onPace = {
    OR: [{ stock: { not: null } }, { followers: { some: { stock: { not: null } } } }],
    AND: [{ OR: [{ aheadUntil: null }, { NOT: ahead }] }, { OR: [{ behindFrom: null }, { NOT: behind }] }],
  };
  return {
    ...{ AHEAD: ahead, BEHIND: behind, ON_PACE: onPace }[pace],
    liveLadder: { startsAt: { lte: now }, endsAt: { gt: now } },
  };
}
