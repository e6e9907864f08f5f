import type { Job as JobRow } from '@rungs/db';
import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { Job, JobKind } from '../jobs/job-types.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { catalogImport, salesImport } from './imports.ts';
import { CatalogImportInput, ImportedSalesDeleteInput, SalesImportInput } from './input-types.ts';
import type { Outcome } from './outcome.ts';
import { ImportedSalesDeletePayload, ImportPayload } from './payload-types.ts';
import { clearImportedSales } from './sales/clear-sales.ts';

@Resolver(() => Job)
export class ImportResolver {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ImportPayload, { description: 'Adds and changes products from an uploaded file.' })
  catalogImport(
    @Arg('input', () => CatalogImportInput) input: CatalogImportInput,
    @Ctx() context: Context,
  ): Promise<ImportPayload> {
    return catalogImport.start(context, input);
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ImportPayload, {
    description: 'Adds past sales from an uploaded file. Stock does not change.',
  })
  salesImport(
    @Arg('input', () => SalesImportInput) input: SalesImportInput,
    @Ctx() context: Context,
  ): Promise<ImportPayload> {
    return salesImport.start(context, input);
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ImportedSalesDeletePayload, {
    description: "Deletes a product's imported sales, to undo a wrong import. Sales recorded live stay.",
  })
  async importedSalesDelete(
    @Arg('input', () => ImportedSalesDeleteInput) input: ImportedSalesDeleteInput,
    @Ctx() context: Context,
  ): Promise<ImportedSalesDeletePayload> {
    return { deletedRows: await clearImportedSales(context, input.sku) };
  }

  @FieldResolver(() => ImportPayload, {
    nullable: true,
    description: 'For an import that has ended: what the mutation would have answered for a small file.',
  })
  importResult(@Root() { kind, result }: JobRow): ImportPayload | null {
    return kind === JobKind.CATALOG_IMPORT || kind === JobKind.SALES_IMPORT
      ? (result as Outcome | null)
      : null;
  }
}
