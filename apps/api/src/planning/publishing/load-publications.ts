import type { Prisma, Publication } from '@rungs/db';
import { batched } from '../../server/database/loaders.ts';
import { type Page, readNewestFirst } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { PublicationsArgs } from './publication-inputs.ts';

/** By ladder id. */
export const loadLatestPublication = batched(
  ({ prisma }, ids) =>
    prisma.publication.findMany({ where: { ladderId: { in: ids } }, orderBy: { id: 'desc' } }),
  (publication) => publication.ladderId,
);

export function listPublications(
  { prisma }: Context,
  args: PublicationsArgs,
  productId?: string,
): Promise<Page<Publication>> {
  const where: Prisma.PublicationWhereInput = {
    productId,
    state: args.state ?? undefined,
    ...(args.overridden != null && { overrides: { isEmpty: !args.overridden } }),
  };
  return readNewestFirst(
    args,
    (query) => prisma.publication.findMany({ ...query, where: { ...where, ...query.where } }),
    () => prisma.publication.count({ where }),
  );
}
