import { isoDate } from '@rungs/tabular';
import { readCatalog, readSales } from '../files.thread.ts';
import { eachBatch } from '../reading/batches.ts';
import { lineAt } from '../sales/sales-lines.ts';

const request = (file, options, saved) => ({
  bytes: new Uint8Array(Buffer.from(file)),
  options,
  saved,
  maxRows: Infinity,
  progress: new Int32Array(1),
});

function summary({ file, objections, content }) {
  const { errors = [], warnings = [] } = content?.findings ?? {};
  const texts = (problems) => problems.map(({ row, message }) => `${row}: ${message}`);
  return {
    source: file?.source,
    notes: file?.notes.join(' '),
    questions: objections,
    errors: texts(errors),
    warnings: texts(warnings),
  };
}

/** Reads a file without a database. Each row is "SKU price stock", with the cost if there is one. */
export async function catalogIn(file, options = {}, saved = []) {
  const result = await readCatalog(request(file, options, saved));
  const entries = result.content ? [...eachBatch(result.content.entries)].flat() : [];
  const rows = entries.map(
    ({ sku, price, stock, cost }) => `${sku} ${price} ${stock}${cost === null ? '' : ` ${cost}`}`,
  );
  return { ...summary(result), entries, rows };
}

/** Each row is "SKU units at price", and cancelled lines are left out. */
export async function salesIn(file, options = {}, saved = []) {
  const result = await readSales(request(file, options, saved));
  const { content } = result;
  const products = content ? [...eachBatch(content.products)].flat() : [];
  const sold = Array.from({ length: content?.lines.count ?? 0 }, (_, at) => lineAt(content.lines, at))
    .filter(({ cancelled }) => !cancelled)
    .sort((a, b) => a.product - b.product || a.day - b.day || a.row - b.row);
  const rows = sold.map(({ product, units, price }) => `${products[product].sku} ${units} at ${price}`);
  return { ...summary(result), content, rows, days: sold.map(({ day }) => isoDate(day)) };
}

/** The options that a click on the answer with this label would set. */
export function answering({ questions }, label) {
  const {
    option: [name, field],
    value,
  } = questions.flatMap(({ answers }) => answers).find((answer) => answer.label.includes(label));
  return { [name]: field ? { [field]: value } : value };
}
