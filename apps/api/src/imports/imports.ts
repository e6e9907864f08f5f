import { JobKind } from '../jobs/job-types.ts';
import { catalogImporter } from './catalog-importer.ts';
import { defineImport } from './run-import.ts';
import { salesImporter } from './sales-importer.ts';

export const catalogImport = defineImport(JobKind.CATALOG_IMPORT, catalogImporter);
export const salesImport = defineImport(JobKind.SALES_IMPORT, salesImporter);
