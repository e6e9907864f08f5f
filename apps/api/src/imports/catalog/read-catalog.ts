import { hint, say } from '@rungs/pricing-core/internal';
import { cellText, isTotalsLabel, parseFlag, quoteCell } from '@rungs/tabular';
import { MAX_STOCK } from '../../catalog/limits.ts';
import type { Batches } from '../reading/batches.ts';
import { type Headings, headingsOf, type Mapping } from '../reading/columns.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { FileReader } from '../reading/file-reader.ts';
import { addSkip, addWarning, type Findings, noFindings } from '../reading/findings.ts';
import type { Grid } from '../reading/grid.ts';
import { watchForLookalikes } from '../reading/lookalike-skus.ts';
import { surveyNumbers } from '../reading/number-columns.ts';
import { Objections, raise } from '../reading/objections.ts';
import type { ReadingOptions } from '../reading/options.ts';
import type { Pass } from '../reading/passes.ts';
import { flattenPivot } from '../reading/pivot.ts';
import { RowReader } from '../reading/row-reader.ts';
import { LAYOUTS, mapCatalogColumns, mayGroupRows } from './catalog-columns.ts';
import { type CatalogEntry, readEntry } from './catalog-entry.ts';
import { isOwnExport } from './export-headings.ts';
import { batchByStyle } from './group-styles.ts';
import type { CatalogLayout, VariantReader } from './layouts/layout.ts';
import { plain } from './layouts/plain.ts';
import { rowTexts } from './row-texts.ts';

export interface CatalogContent {
  entries: Batches<CatalogEntry>;
  headings: Headings<CatalogField>;
  findings: Findings;
  /** Rungs itself exported the file. */
  own: boolean;
}

interface CatalogFile {
  grid: Grid;
  layout: CatalogLayout;
  mapping: Mapping<CatalogField>;
  options: ReadingOptions;
}

const NUMBERS = { price: 'money', cost: 'money', stock: 'count' } as const;
const MAX_LOCATIONS_LISTED = 50;

export const catalogReader: FileReader<CatalogContent> = {
  knownHeadings: new Set(
    LAYOUTS.flatMap(({ headings }) =>
      [
        headings.sku,
        headings.title,
        headings.price,
        headings.stock,
        headings.cost,
        headings.currency,
      ].flatMap((keys) => keys ?? []),
    ),
  ),
  reshape: (grid, _options, notes) =>
    mayGroupRows(grid) ? flattenPivot(grid, notes) : Promise.resolve(grid),
  recognise(grid, options, notes) {
    const { layout, mapping, objections } = mapCatalogColumns(grid, options, notes);
    return {
      source: layout.source,
      mapping,
      objections,
      read: (pass) => read({ grid, layout, mapping, options }, pass, notes),
    };
  },
};

function warnOfMissing({ grid, mapping }: CatalogFile, findings: Findings): void {
  if (!mapping.sku) addWarning(findings, null, null, 'No SKU was found, so SKUs are made from the titles.');
  for (const field of ['price', 'stock'] as const) {
    const [column] = mapping[field] ?? [];
    const stays = `New products get no ${field}, and the others keep theirs.`;
    if (!column)
      addWarning(
        findings,
        null,
        null,
        say`No ${field} column was found. ${stays}${hint(` Set \`columns.${field}\` if there is one.`)}`,
      );
    else if (grid.complete && mapping[field]?.every(({ values }) => values.filled.length === 0)) {
      addWarning(findings, null, column.heading, `The column is empty. ${stays}`);
    }
  }
}

function checkLocation(wanted: string | null | undefined, locations: Set<string>): void {
  if (wanted == null || locations.has(wanted)) return;
  const choices = [...locations].filter(Boolean).slice(0, MAX_LOCATIONS_LISTED);
  const message = `The file has no rows for the location ${quoteCell(wanted)}.`;
  throw new Objections([
    { code: 'INVALID', option: ['location'], column: null, title: 'Which location?', message, choices },
  ]);
}

async function read(file: CatalogFile, pass: Pass, notes: string[]): Promise<CatalogContent> {
  const { grid, layout, mapping, options } = file;
  const { table } = grid;
  const findings = noFindings();
  const own = isOwnExport(table.headers);
  const textsOf = rowTexts(grid, mapping, own);
  const readVariant = layout.createReader();
  const variantOf: VariantReader = (texts) =>
    isTotalsLabel(texts.of('location')) ? { skip: 'Rows of totals' } : readVariant(texts);
  const numbers = surveyNumbers<CatalogField>(table, mapping, NUMBERS, options);
  const stock = mapping.stock?.[0];
  const locations = new Set<string>();
  // "In stock" heads both counts and flags. Reading a flag as one unit would invent stock.
  let stockIsFlag =
    layout === plain && !options.columns?.stock && /^(?:[ie]n ?stock|available)$/.test(stock?.english ?? '');
  for await (const row of pass()) {
    const texts = textsOf(row);
    if ('skip' in variantOf(texts)) continue;
    numbers.add(row);
    locations.add(texts.of('location'));
    const cell = stock && row.cells[stock.index];
    stockIsFlag &&= cellText(cell) === '' || parseFlag(cell) !== undefined;
  }
  const { marks, objections } = numbers.judge();
  raise(objections);
  checkLocation(options.location, locations);
  if (stock && stockIsFlag)
    addWarning(
      findings,
      null,
      stock.heading,
      'The column holds only yes and no, so the stock is taken as unknown.',
    );
  warnOfMissing(file, findings);

  const reading = {
    mapping,
    marks,
    findings,
    width: table.headers.length,
    currency: options.currency ?? null,
  };
  const entries = new Map<string, CatalogEntry>();
  const counted = new Set<string>();
  const lookalike = watchForLookalikes();
  for await (const row of pass()) {
    const texts = textsOf(row);
    const variant = variantOf(texts);
    const location = texts.of('location');
    if ('skip' in variant || (options.location ?? location) !== location) {
      addSkip(findings, 'skip' in variant ? variant.skip : 'Rows of other locations');
      continue;
    }
    const reader = new RowReader<CatalogField>(reading, row);
    const entry = readEntry(reader, texts, stockIsFlag ? { ...variant, untracked: true } : variant, own);
    if (!entry) continue;
    if (
      variant.mayShareSku &&
      isAnotherItem(entry, entries.get(entry.sku)) &&
      !entries.has(variant.fallbackSku)
    ) {
      const repeats = `The SKU ${quoteCell(entry.sku)} is also in row ${entries.get(entry.sku)?.row ?? 0}`;
      reader.warn('sku', `${repeats}, so this product gets the SKU ${quoteCell(variant.fallbackSku)}.`);
      entry.sku = variant.fallbackSku;
    }
    const earlier = entries.get(entry.sku);
    // Shopify may also list a location once for each of its bins.
    const place = `${entry.sku}\t${location}\t${texts.under('binname') ?? ''}`;
    if (!earlier) {
      entries.set(entry.sku, entry);
      const warning = lookalike(entry.sku);
      if (warning) reader.warn('sku', warning);
    } else if (mapping.location && !counted.has(place)) addLocation(reader, entry, earlier, findings);
    else reportRepeat(reader, entry, earlier, findings);
    if (mapping.location) counted.add(place);
  }
  if (findings.skips.has(ADDED)) notes.push(`The stock is the sum of ${locations.size} locations.`);
  return {
    entries: batchByStyle([...entries.values()], findings),
    headings: headingsOf(mapping),
    findings,
    own,
  };
}

function isAnotherItem(entry: CatalogEntry, earlier: CatalogEntry | undefined): boolean {
  return earlier !== undefined && entry.title !== null && entry.title !== earlier.title;
}

const ADDED = 'Rows whose stock is added to that of another location';

function addLocation(
  reader: RowReader<CatalogField>,
  entry: CatalogEntry,
  earlier: CatalogEntry,
  findings: Findings,
): void {
  earlier.price ??= entry.price;
  earlier.cost ??= entry.cost;
  if ((entry.price ?? earlier.price) !== earlier.price) {
    reader.fail(
      'price',
      `The SKU ${quoteCell(entry.sku)} has another price in row ${earlier.row}, at another location.`,
    );
    return;
  }
  if (entry.stock !== null) earlier.stock = Math.min(MAX_STOCK, (earlier.stock ?? 0) + entry.stock);
  addSkip(findings, ADDED);
}

function reportRepeat(
  reader: RowReader<CatalogField>,
  entry: CatalogEntry,
  earlier: CatalogEntry,
  findings: Findings,
): void {
  const repeats = `The SKU ${quoteCell(entry.sku)} is also in row ${earlier.row}`;
  const differs = (['title', 'price', 'stock', 'cost'] as const).find(
    (field) => entry[field] !== earlier[field],
  );
  if (differs ?? entry.stated !== earlier.stated) {
    reader.fail('sku', `${repeats}, with another ${differs ?? 'currency'}.`);
    return;
  }
  reader.warn('sku', `${repeats}, with the same values. It counts once.`);
  addSkip(findings, 'Rows that repeat another');
}
