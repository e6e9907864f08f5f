import { Field, Int, ObjectType, registerEnumType } from 'type-graphql';
import { WithParameters } from '../server/graphql/message-types.ts';
import { Decimal } from '../server/graphql/scalars.ts';

const ImportSeverity = { ERROR: 'ERROR', WARNING: 'WARNING' } as const;
registerEnumType(ImportSeverity, {
  name: 'ImportSeverity',
  description: 'How much a problem matters.',
  valuesConfig: {
    ERROR: { description: 'The row cannot be imported.' },
    WARNING: { description: 'The import goes on, but someone should look.' },
  },
});

const ImportRowOutcome = { CREATED: 'CREATED', UPDATED: 'UPDATED', UNCHANGED: 'UNCHANGED' } as const;
registerEnumType(ImportRowOutcome, {
  name: 'ImportRowOutcome',
  description: 'What an import does with a row.',
  valuesConfig: {
    CREATED: { description: 'It is new.' },
    UPDATED: { description: 'It replaces stored values.' },
    UNCHANGED: { description: 'It is stored already.' },
  },
});

@ObjectType({ description: 'Something wrong or doubtful in a file.' })
export class ImportProblem extends WithParameters {
  @Field(() => ImportSeverity, { description: 'Whether it keeps the row out.' })
  severity!: keyof typeof ImportSeverity;

  @Field(() => Int, {
    nullable: true,
    description: 'As a spreadsheet numbers it, from 1 at the top of the file. Null for a whole column.',
  })
  row!: number | null;

  @Field(() => String, { nullable: true, description: "The column's heading." })
  column!: string | null;

  @Field(() => String, { description: 'The cause, for people.' })
  message!: string;
}

@ObjectType({ description: 'Rows that were left out for one reason, without being errors.' })
export class ImportSkip {
  @Field(() => String, { description: 'What they are, such as "Cancelled orders".' })
  reason!: string;

  @Field(() => Int, { description: 'How many.' })
  rows!: number;
}

@ObjectType({ description: 'One value of a row, as it was understood.' })
export class ImportPreviewValue {
  @Field(() => String, {
    description:
      'Catalogue: title, currency, stock, listPrice, unitCost, style, size, type, vendor, tags, collections. Sales: date, quantity, price, currency, inStock.',
  })
  field!: string;

  @Field(() => String, { nullable: true, description: "The product's value before a catalogue import." })
  before!: string | null;

  @Field(() => String, { nullable: true, description: 'The value after the import. Null is unknown.' })
  after!: string | null;
}

@ObjectType({ description: 'One row, as it was understood.' })
export class ImportPreviewRow {
  @Field(() => Int, { description: 'Its number in the file.' })
  row!: number;

  @Field(() => String, { description: 'Its product.' })
  sku!: string;

  @Field(() => ImportRowOutcome, { description: 'What the import does with it.' })
  outcome!: keyof typeof ImportRowOutcome;

  @Field(() => [ImportPreviewValue], { description: 'The same fields for every row.' })
  values!: ImportPreviewValue[];
}

@ObjectType({ description: 'A posted price that an import would move.' })
export class ImportPriceMove {
  @Field(() => String, { description: 'The product.' })
  sku!: string;

  @Field(() => String, { description: 'Its currency.' })
  currency!: string;

  @Field(() => Decimal, { nullable: true, description: 'The price now.' })
  before!: string | null;

  @Field(() => Decimal, { nullable: true, description: 'The price after the import.' })
  after!: string | null;

  @Field(() => Boolean, {
    description: 'It is in a running season, so correcting the file would not take a rise back.',
  })
  stays!: boolean;
}

@ObjectType({
  description: 'What an import did, or in a dry run would do. Each data row is created, updated or skipped.',
})
export class ImportReport {
  @Field(() => Boolean, {
    description: 'False for a dry run, and for a file that was refused for its errors.',
  })
  stored!: boolean;

  @Field(() => Int, { description: 'Rows that are new.' })
  created!: number;

  @Field(() => Int, { description: 'Rows that change what was stored.' })
  updated!: number;

  @Field(() => Int, {
    description: 'All other rows: `unchanged`, `errorRows` and `skips`; every row of a refused file.',
  })
  skipped!: number;

  @Field(() => Int, { description: 'Rows that were stored already.' })
  unchanged!: number;

  @Field(() => Int, { description: 'Rows with an error.' })
  errorRows!: number;

  @Field(() => [ImportSkip], { description: 'Rows left out on purpose.' })
  skips!: ImportSkip[];

  @Field(() => Int, { description: 'Products that are new to the catalogue.' })
  productsCreated!: number;

  @Field(() => [ImportProblem], { description: 'Errors, then warnings, each by row; at most 1,000.' })
  problems!: ImportProblem[];

  @Field(() => [ImportPreviewRow], {
    description: 'Up to 100 rows: the first changes of a catalogue, or the top of a sales file.',
  })
  preview!: ImportPreviewRow[];

  @Field(() => Int, {
    nullable: true,
    description: 'In the dry run of a catalogue: how many posted prices would move.',
  })
  pricesMoved?: number;

  @Field(() => [ImportPriceMove], {
    nullable: true,
    description: 'Up to 100 of those, the ones that stay first.',
  })
  priceMoves?: ImportPriceMove[];
}

@ObjectType({ description: 'An input of an import, with its value.' })
export class ImportSetting {
  @Field(() => [String], { description: 'The input, such as ["dateOrder"] or ["columns", "price"].' })
  option!: string[];

  @Field(() => String, { description: 'Its value. An empty heading says that the file has no such column.' })
  value!: string;
}

@ObjectType({ description: 'One way to answer a question.' })
export class ImportAnswer extends ImportSetting {
  @Field(() => String, { description: "The answer in a merchandiser's words." })
  label!: string;

  @Field(() => [String], { description: 'Values from the file, or what they would then mean.' })
  examples!: string[];
}

@ObjectType({ description: 'A refusal that one of a few answers settles.' })
export class ImportQuestion extends WithParameters {
  @Field(() => [String], { description: 'The input to set, such as ["dateOrder"] or ["columns", "price"].' })
  option!: string[];

  @Field(() => String, { nullable: true, description: 'The heading of the column in doubt.' })
  column!: string | null;

  @Field(() => String, { description: 'The doubt, for people.' })
  message!: string;

  @Field(() => [String], { description: 'Values for that input.' })
  choices!: string[];

  @Field(() => String, { nullable: true, description: "The question in a merchandiser's words." })
  title?: string;

  @Field(() => [ImportAnswer], {
    nullable: true,
    description: 'The choices with their words, and answers that set another input.',
  })
  answers?: ImportAnswer[];
}
