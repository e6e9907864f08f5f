import type { Prisma } from '@rungs/db';
import { refusal } from '../server/errors/refusal.ts';
import { escapeLike } from '../server/errors/text.ts';
import { paceWhere } from './pace-filter.ts';
import { statusWhere } from './product-status.ts';
import type { ProductFilter } from './product-types.ts';

type Where = Prisma.ProductWhereInput;

const MAX_SEARCH_LENGTH = 255;

function whether(wanted: boolean | null | undefined, yes: Where, no: Where = { NOT: yes }): Where {
  if (wanted == null) return {};
  return wanted ? yes : no;
}

/** A later version that nobody waits for does not clear a scenario until it is published. */
export const REWARDS_WAITING: Prisma.ScenarioWhereInput = {
  OR: [{ latestLadder: { robust: false } }, { ladders: { some: { robust: false, liveOn: { some: {} } } } }],
};

function hasScenario(where: Prisma.ScenarioWhereInput): Where {
  const own = { scenarios: { some: { archivedAt: null, ...where } } };
  return { OR: [own, { lead: own }] };
}

function matching(search: string): Where[] {
  if (search.length > MAX_SEARCH_LENGTH) {
    throw refusal('TOO_LARGE', ['search'], `search must be at most ${MAX_SEARCH_LENGTH} characters long.`);
  }
  return (search.match(/\S+/g) ?? []).map((word) => {
    const pattern = { contains: escapeLike(word), mode: 'insensitive' } as const;
    return { OR: [{ sku: pattern }, { title: pattern }, { styleCode: pattern }] };
  });
}

function labelled({ style, collection, type, vendor, tag }: ProductFilter): Where {
  return {
    styleCode: style ?? undefined,
    type: type ?? undefined,
    vendor: vendor ?? undefined,
    ...(tag != null && { tags: { has: tag } }),
    ...(collection != null && { collections: { some: { collection: { name: collection } } } }),
  };
}

/** One row for each price: products in no style that match, and the leads of styles in which any product does. */
export function leadsOf(where: Where): Where {
  return { leadId: null, OR: [where, { followers: { some: where } }] };
}

export function productWhere(
  search: string | null | undefined,
  filter: ProductFilter | null | undefined,
  now: Date,
): Where {
  const where = everySizeWhere(search, filter, now);
  return filter?.onePerStyle ? leadsOf(where) : where;
}

/** As `productWhere`, for callers that need every size whatever the filter says of styles. */
export function everySizeWhere(
  search: string | null | undefined,
  filter: ProductFilter | null | undefined,
  now: Date,
): Where {
  return {
    AND: [
      ...matching(search ?? ''),
      { currency: filter?.currency?.toUpperCase(), sample: filter?.sample ?? undefined },
      statusWhere(filter?.status),
      labelled(filter ?? {}),
      whether(filter?.planned, hasScenario({})),
      whether(filter?.live, { liveLadderId: { not: null } }),
      whether(filter?.soldOut, { stock: 0 }, { OR: [{ stock: null }, { stock: { gt: 0 } }] }),
      whether(filter?.rewardsWaiting, hasScenario(REWARDS_WAITING)),
      filter?.pace ? paceWhere(filter.pace, now) : {},
      whether(filter?.weakFit, hasScenario({ weakFit: true })),
      whether(filter?.outdated, hasScenario({ outdated: true })),
    ],
  };
}
