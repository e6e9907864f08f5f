import { Prisma } from '@rungs/db';
import { Arg, Ctx, Field, Int, ObjectType, Query, registerEnumType, Resolver } from 'type-graphql';
import { escapeLike } from '../server/errors/text.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { MAX_LABEL_LENGTH } from './limits.ts';

const MOST_LABELS = 250;

const LabelKind = { COLLECTION: 'COLLECTION', TYPE: 'TYPE', VENDOR: 'VENDOR', TAG: 'TAG' } as const;
type LabelKind = keyof typeof LabelKind;
registerEnumType(LabelKind, { name: 'LabelKind', description: 'A way of grouping products.' });

/** A row for each label of each product. */
const USES: Record<LabelKind, Prisma.Sql> = {
  COLLECTION: Prisma.sql`SELECT name, "productId" AS id FROM "Collection" c LEFT JOIN "CollectionMember" ON "collectionId" = c.id`,
  TYPE: Prisma.sql`SELECT type AS name, id FROM "Product"`,
  VENDOR: Prisma.sql`SELECT vendor AS name, id FROM "Product"`,
  TAG: Prisma.sql`SELECT unnest(tags) AS name, id FROM "Product"`,
};

@ObjectType({ description: 'A collection, type, vendor or tag.' })
class Label {
  @Field(() => String, { description: 'As `ProductFilter` takes it.' })
  name!: string;

  @Field(() => Int, { description: 'How many products have it.' })
  productCount!: number;
}

@Resolver()
export class LabelResolver {
  @Authorized(Role.VIEWER)
  @Query(() => [Label], {
    description: `The first ${MOST_LABELS} collections, types, vendors or tags, by name.`,
  })
  labels(
    @Arg('kind', () => LabelKind) kind: LabelKind,
    @Arg('search', () => String, {
      defaultValue: '',
      description: 'Text that the name must hold, in any case.',
    })
    search: string,
    @Ctx() { prisma }: Context,
  ): Promise<Label[]> {
    const pattern = `%${escapeLike(
      search
        .trim()
        .slice(0, MAX_LABEL_LENGTH + 1)
        .toWellFormed(),
    )}%`;
    return prisma.$queryRaw`
      SELECT * FROM (SELECT name, count(id)::int AS "productCount" FROM (${USES[kind]}) AS used GROUP BY name) AS label
      WHERE name ILIKE ${pattern} ORDER BY lower(name), name LIMIT ${MOST_LABELS}`;
  }
}
