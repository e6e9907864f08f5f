import {
  type Cell,
  cellCode,
  cellText,
  headerKey,
  parseFlag,
  quoteCell,
  type Row,
  type Table,
} from '@rungs/tabular';
import { type Batches, toBatches } from '../reading/batches.ts';
import { askForColumn, type Headings, headingsOf, mapColumns, type Mapping } from '../reading/columns.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { FileReader, Pass } from '../reading/file-reader.ts';
import { addSkip, addWarning, type Findings, noFindings } from '../reading/findings.ts';
import { watchForLookalikes } from '../reading/lookalike-skus.ts';
import { surveyNumbers } from '../reading/number-columns.ts';
import { raise } from '../reading/objections.ts';
import type { ReadingOptions } from '../reading/options.ts';
import { RowReader } from '../reading/row-reader.ts';
import { type CatalogEntry, readEntry } from './catalog-entry.ts';
import { CATALOG_EXPORT_HEADINGS } from './export-headings.ts';
import type { CatalogLayout, RowTexts } from './layouts/layout.ts';
import { magento } from './layouts/magento.ts';
import { medusa } from './layouts/medusa.ts';
import { plain } from './layouts/plain.ts';
import { shopify } from './layouts/shopify.ts';
import { woocommerce } from './layouts/woocommerce.ts';

export interface CatalogContent {
  entries: Batches<CatalogEntry>;
  headings: Headings<CatalogField>;
  findings: Findings;
}

interface CatalogFile {
  table: Table;
  layout: CatalogLayout;
  mapping: Mapping<CatalogField>;
  options: ReadingOptions;
}

const LAYOUTS = [medusa, shopify, woocommerce, magento, plain];
const NUMBERS = { price: 'money', cost: 'money', stock: 'count' } as const;

export const catalogReader: FileReader<CatalogContent> = {
  knownHeadings: new Set(LAYOUTS.flatMap(({ headings }) => Object.values(headings).flat())),
  recognise(table, options) {
    const keys = new Set(table.headers.map(headerKey));
    const layout =
      LAYOUTS.find((each) => each.recognises((...anyOf) => anyOf.some((key) => keys.has(key)))) ?? plain;
    const { mapping, objections } = mapColumns(
      table.headers,
      layout.headings,
      options.columns ?? {},
      options.currency,
    );
    if (objections.length === 0 && !mapping.sku && !mapping.title) {
      objections.push(
        askForColumn('INVALID', 'sku', 'No column was recognised as a SKU or a title.', table.headers),
      );
    }
    return {
      source: layout.source,
      mapping,
      objections,
      read: (pass) => read({ table, layout, mapping, options }, pass),
    };
  },
};

const verbatim = (cell: Cell | undefined): string =>
  (typeof cell === 'string' ? cell.replace(/\0|\p{Cs}/gu, '') : cellText(cell)).trim();

async function read({ table, layout, mapping, options }: CatalogFile, pass: Pass): Promise<CatalogContent> {
  const findings = noFindings();
  const isOwnExport = table.headers.join() === CATALOG_EXPORT_HEADINGS.join();
  const textsOf = rowTexts(table, mapping, isOwnExport ? verbatim : cellText);
  const variantOf = layout.createReader();
  const numbers = surveyNumbers<CatalogField>(table, mapping, NUMBERS, options);
  const stock = mapping.stock?.[0];
  // "In stock" heads both counts and flags. Reading a flag as one unit would invent stock.
  let stockIsFlag =
    stock !== undefined &&
    !options.columns?.stock &&
    /^(?:instock|available)$/.test(headerKey(stock.heading));
  for await (const row of pass()) {
    if ('skip' in variantOf(textsOf(row))) continue;
    numbers.add(row);
    const cell = stock && row.cells[stock.index];
    stockIsFlag &&= layout === plain && (cellText(cell) === '' || parseFlag(cell) !== undefined);
  }
  const { marks, objections } = numbers.judge();
  raise(objections);
  if (stock && stockIsFlag) {
    addWarning(
      findings,
      null,
      stock.heading,
      'The column holds only yes and no, so the stock is taken as unknown.',
    );
  }
  if (!mapping.sku)
    addWarning(findings, null, null, 'No SKU column was found, so SKUs are made from the titles.');
  if (!mapping.price)
    addWarning(findings, null, null, 'No price column was found. Set `columns.price` if there is one.');

  const reading = {
    mapping,
    marks,
    findings,
    width: table.headers.length,
    currency: options.currency ?? null,
  };
  const entries = new Map<string, CatalogEntry>();
  const lookalike = watchForLookalikes();
  for await (const row of pass()) {
    const variant = variantOf(textsOf(row));
    if ('skip' in variant) {
      addSkip(findings, variant.skip);
      continue;
    }
    const reader = new RowReader<CatalogField>(reading, row);
    const entry = readEntry(
      reader,
      stockIsFlag ? { ...variant, untracked: true } : variant,
      isOwnExport ? verbatim : cellCode,
    );
    if (!entry) continue;
    const earlier = entries.get(entry.sku);
    if (earlier) reportRepeat(reader, entry, earlier, findings);
    else {
      entries.set(entry.sku, entry);
      const warning = lookalike(entry.sku);
      if (warning) reader.warn('sku', warning);
    }
  }
  return { entries: toBatches([...entries.values()]), headings: headingsOf(mapping), findings };
}

function rowTexts(
  table: Table,
  mapping: Mapping<CatalogField>,
  readTitle: typeof cellText,
): (row: Row) => RowTexts {
  const indexes = new Map(table.headers.map((heading, index) => [headerKey(heading), index]));
  return ({ cells }) => ({
    sku: cellCode(cells[mapping.sku?.[0]?.index ?? -1]),
    title: readTitle(cells[mapping.title?.[0]?.index ?? -1]),
    under: (...keys) => {
      const index = indexes.get(keys.find((key) => indexes.has(key)) ?? '?');
      return index === undefined ? undefined : cellText(cells[index]);
    },
  });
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
