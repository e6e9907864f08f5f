import type { AuditEntry as AuditRow, Prisma } from '@rungs/db';
import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { escapeLike } from '../../server/errors/text.ts';
import { type Page, readNewestFirst } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { AuditEntriesArgs, AuditEntry, AuditEntryConnection } from './audit-types.ts';

function auditWhere(args: AuditEntriesArgs): Prisma.AuditEntryWhereInput {
  const text = { contains: escapeLike(args.search ?? ''), mode: 'insensitive' } as const;
  return {
    action: args.action ?? undefined,
    actorId: args.actorId ?? undefined,
    subjectId: args.subjectId ?? undefined,
    at: { gte: args.since ?? undefined, lt: args.until ?? undefined },
    OR: args.search ? [{ summary: text }, { actorName: text }] : undefined,
  };
}

@Resolver(() => AuditEntry)
export class AuditResolver {
  @Authorized(Role.ADMIN)
  @Query(() => AuditEntryConnection, { description: 'The audit log, newest first.' })
  auditEntries(
    @Args(() => AuditEntriesArgs) args: AuditEntriesArgs,
    @Ctx() { prisma }: Context,
  ): Promise<Page<AuditEntry>> {
    const where = auditWhere(args);
    return readNewestFirst(
      args,
      (query) => prisma.auditEntry.findMany({ ...query, where: { ...where, ...query.where } }),
      () => prisma.auditEntry.count({ where }),
    );
  }

  @FieldResolver(() => String, { nullable: true, description: 'More about the change, as JSON text.' })
  details(@Root() entry: AuditRow): string | null {
    return entry.details === null ? null : JSON.stringify(entry.details);
  }
}
