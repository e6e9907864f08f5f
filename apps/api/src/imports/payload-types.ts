import { Field, Int, ObjectType, registerEnumType } from 'type-graphql';
import { Job } from '../jobs/job-types.ts';
import { Payload } from '../server/graphql/payload.ts';
import { ImportQuestion, ImportReport, ImportSetting } from './report-types.ts';

const ImportSource = {
  PLAIN: 'PLAIN',
  SHOPIFY: 'SHOPIFY',
  WOOCOMMERCE: 'WOOCOMMERCE',
  MAGENTO: 'MAGENTO',
  MEDUSA: 'MEDUSA',
  LIGHTSPEED: 'LIGHTSPEED',
  SQUARE: 'SQUARE',
  PRESTASHOP: 'PRESTASHOP',
  ETSY: 'ETSY',
  AMAZON: 'AMAZON',
} as const;
registerEnumType(ImportSource, {
  name: 'ImportSource',
  description: 'Whose export a file is.',
  valuesConfig: {
    PLAIN: { description: 'A sheet of no known shop.' },
    SHOPIFY: { description: "Shopify's products, inventory, orders or sales reports." },
    WOOCOMMERCE: { description: "WooCommerce's products." },
    MAGENTO: { description: "Magento's products." },
    MEDUSA: { description: "Medusa's products." },
    LIGHTSPEED: { description: "Lightspeed's products." },
    SQUARE: { description: "Square's items or their sales." },
    PRESTASHOP: { description: "PrestaShop's products." },
    ETSY: { description: "Etsy's listings or sold items." },
    AMAZON: { description: "Amazon's order reports." },
  },
});

@ObjectType({ description: 'Where a field was found.' })
export class ImportMapping {
  @Field(() => String, { description: 'Its name in the `columns` input.' })
  field!: string;

  @Field(() => [String], {
    description: 'The headings. A SKU can have several, and so can a stock that is added up.',
  })
  columns!: string[];
}

@ObjectType({ description: 'How a file was understood.' })
export class ImportFile {
  @Field(() => ImportSource, { description: 'Whose export it is.' })
  source!: keyof typeof ImportSource;

  @Field(() => [String], { description: 'All of its headings, in order.' })
  headers!: string[];

  @Field(() => Int, { description: 'Rows below the header that are not empty.' })
  rows!: number;

  @Field(() => [ImportMapping], { description: 'The columns that are read. The others are dropped.' })
  mapping!: ImportMapping[];

  @Field(() => [String], {
    description: 'What was detected: encoding, date order, period, rows that are not data.',
  })
  notes!: string[];

  @Field(() => [ImportSetting], {
    nullable: true,
    description: 'The answers saved for files with these headings that were used.',
  })
  savedAnswers?: ImportSetting[];
}

@ObjectType({ description: 'The result of an import, or the job that will have it.' })
export class ImportPayload extends Payload {
  @Field(() => ImportReport, {
    nullable: true,
    description: 'Also given when rows with errors stopped the import.',
  })
  report!: ImportReport | null;

  @Field(() => Job, {
    nullable: true,
    description: 'For more than 20,000 rows, in place of the report. See `Job.importResult`.',
  })
  job?: Job | null;

  @Field(() => ImportFile, { nullable: true, description: 'Given whenever a header was found.' })
  file!: ImportFile | null;

  @Field(() => [ImportQuestion], {
    nullable: true,
    description: 'The `userErrors` that a choice settles, with the choices.',
  })
  questions!: ImportQuestion[] | null;
}

@ObjectType({ description: 'How much was deleted, or why nothing.' })
export class ImportedSalesDeletePayload extends Payload {
  @Field(() => Int, { nullable: true, description: 'Imported rows that the product had.' })
  deletedRows!: number | null;
}
