import { Field, ID, InputType, registerEnumType } from 'type-graphql';
import { CatalogColumnsInput, SalesColumnsInput } from './column-inputs.ts';

const DecimalMark = { POINT: 'POINT', COMMA: 'COMMA' } as const;
registerEnumType(DecimalMark, {
  name: 'DecimalMark',
  description: 'What stands before the decimals in a file.',
  valuesConfig: { POINT: { description: '1,200.50' }, COMMA: { description: '1.200,50' } },
});

const DateOrder = { DAY_FIRST: 'DAY_FIRST', MONTH_FIRST: 'MONTH_FIRST' } as const;
registerEnumType(DateOrder, {
  name: 'DateOrder',
  description: 'How a file writes dates such as 03/04/2027.',
  valuesConfig: {
    DAY_FIRST: { description: 'That is 3 April.' },
    MONTH_FIRST: { description: 'That is 4 March.' },
  },
});

const SalesLayout = { PERIOD_TOTALS: 'PERIOD_TOTALS', ORDER_LINES: 'ORDER_LINES' } as const;
registerEnumType(SalesLayout, {
  name: 'SalesLayout',
  description: 'What a row of a sales file is.',
  valuesConfig: {
    PERIOD_TOTALS: { description: 'The total of a period. A missing period is a gap.' },
    ORDER_LINES: { description: 'A line of an order. A day without one had no sales.' },
  },
});

const SalesPeriodLength = { DAY: 'DAY', WEEK: 'WEEK', MONTH: 'MONTH' } as const;
registerEnumType(SalesPeriodLength, {
  name: 'SalesPeriodLength',
  description: 'What a row of totals covers.',
  valuesConfig: {
    DAY: { description: 'One day.' },
    WEEK: { description: 'Seven days.' },
    MONTH: { description: 'A calendar month.' },
  },
});

const MissingPeriods = { NO_SALES: 'NO_SALES', UNKNOWN: 'UNKNOWN' } as const;
registerEnumType(MissingPeriods, {
  name: 'MissingPeriods',
  description: 'What it means that a file of dated totals has no row for a period.',
  valuesConfig: {
    NO_SALES: { description: 'Nothing sold.' },
    UNKNOWN: { description: 'It is a gap in the record.' },
  },
});

const SavedAnswersUse = { WHEN_ASKED: 'WHEN_ASKED', ALWAYS: 'ALWAYS', FORGET: 'FORGET' } as const;
registerEnumType(SavedAnswersUse, {
  name: 'SavedAnswersUse',
  description: 'When to use the options of the last stored import of a file with the same headings.',
  valuesConfig: {
    WHEN_ASKED: { description: 'Only to settle a question.' },
    ALWAYS: { description: 'Also where its `columns` corrected a reading that raised no question.' },
    FORGET: { description: 'Not at all. Once this import is stored, its own options replace them.' },
  },
});

@InputType({ description: 'What both imports take.' })
abstract class FileImportInput {
  @Field(() => ID, { description: 'The `id` in the answer to POST /uploads.' })
  uploadId!: string;

  @Field(() => String, {
    nullable: true,
    description:
      "For rows that name none, and to pick among price columns. By default the product's own, or USD.",
  })
  currency?: string | null;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Reports what would happen, stores nothing and keeps the upload.',
  })
  dryRun!: boolean;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Imports the good rows of a file that has errors.',
  })
  skipInvalidRows!: boolean;

  @Field(() => DecimalMark, { nullable: true, description: 'Settles numbers such as 1,200.' })
  decimalMark?: keyof typeof DecimalMark | null;

  @Field(() => String, {
    nullable: true,
    description: 'For text that is neither Unicode nor Windows-1252, such as windows-1251.',
  })
  encoding?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'The sheet to read, where a workbook has several tables.',
  })
  sheet?: string | null;

  @Field(() => SavedAnswersUse, {
    nullable: true,
    description: 'WHEN_ASKED when left out. An option given here always wins.',
  })
  savedAnswers?: keyof typeof SavedAnswersUse | null;
}

@InputType({ description: 'A file of products, and how to read it.' })
export class CatalogImportInput extends FileImportInput {
  @Field(() => CatalogColumnsInput, { nullable: true, description: 'Detected when left out.' })
  columns?: CatalogColumnsInput | null;

  @Field(() => String, {
    nullable: true,
    description: 'In a file with a row for each location, the only one to count.',
  })
  location?: string | null;
}

@InputType({ description: 'A file of past sales, and how to read it.' })
export class SalesImportInput extends FileImportInput {
  @Field(() => SalesColumnsInput, { nullable: true, description: 'Detected when left out.' })
  columns?: SalesColumnsInput | null;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Adds a product for each unknown SKU, which is otherwise an error.',
  })
  createMissingProducts!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'The product of every row, for a file without such a column.',
  })
  sku?: string | null;

  @Field(() => DateOrder, { nullable: true, description: 'Settles dates that read both ways.' })
  dateOrder?: keyof typeof DateOrder | null;

  @Field(() => SalesLayout, { nullable: true, description: 'Detected when left out.' })
  layout?: keyof typeof SalesLayout | null;

  @Field(() => SalesPeriodLength, {
    nullable: true,
    description: 'For period totals. Detected when left out.',
  })
  period?: keyof typeof SalesPeriodLength | null;

  @Field(() => MissingPeriods, { nullable: true, description: 'For period totals. Detected when left out.' })
  missingPeriods?: keyof typeof MissingPeriods | null;
}

@InputType({ description: 'Whose imported sales to delete.' })
export class ImportedSalesDeleteInput {
  @Field(() => String, { description: 'The product.' })
  sku!: string;
}
