import { quoteCell } from '@rungs/tabular';
import { MAX_LABEL_LENGTH, MAX_STYLE_PRODUCTS } from '../../catalog/limits.ts';
import { BATCH_SIZE, type Batches } from '../reading/batches.ts';
import { addWarning, type Findings } from '../reading/findings.ts';
import type { CatalogEntry } from './catalog-entry.ts';

/** Room for the number of a style's second or later price. */
const SUFFIX_LENGTH = 6;

/** The words that all titles start with: "Crew knit" for "Crew knit - S" and "Crew knit - M". */
function sharedTitle(members: CatalogEntry[]): string | undefined {
  const [first = [], ...others] = members.map(({ title }) => title?.split(' ') ?? []);
  const end = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  return (
    first
      .slice(0, end < 0 ? undefined : end)
      .join(' ')
      .replace(/[ ,:/–-]{1,5}$/, '') || undefined
  );
}

/** A style has one list price. Its commonest keeps the code, others get `code/2`, and a variant with its own stays alone. */
function splitByPrice(members: CatalogEntry[], findings: Findings): void {
  const [first] = members;
  if (!first?.style) return;
  const { row } = first;
  const style = { ...first.style, title: first.style.title ?? sharedTitle(members) };
  for (const member of members) member.style = style;
  const priced = members.filter(({ price }) => price !== null);
  const groups = [
    ...Map.groupBy(priced, ({ price, stated }) => `${price ?? ''} ${stated ?? ''}`).values(),
  ].sort((a, b) => b.length - a.length);
  if (members.length > MAX_STYLE_PRODUCTS) {
    addWarning(
      findings,
      row,
      null,
      `${quoteCell(style.code)} has more than ${MAX_STYLE_PRODUCTS} variants, which is too many for a style.`,
    );
  }
  if (members.length > MAX_STYLE_PRODUCTS || (style.automatic && members.length === 1)) {
    for (const member of members) member.style = undefined;
    return;
  }
  // In a style, a variant without a price would be sold at that of the others.
  if (priced.length > 0 && style.automatic)
    for (const member of members) if (member.price === null) member.style = undefined;
  if (groups.length <= 1) return;
  if (!style.automatic)
    addWarning(
      findings,
      row,
      null,
      `The products of the style ${quoteCell(style.code)} have ${groups.length} list prices. Only those with the same share a style.`,
    );
  for (const member of members) member.style = undefined;
  groups.forEach((group, at) => {
    const code = at === 0 ? style.code : `${style.code.slice(0, MAX_LABEL_LENGTH - SUFFIX_LENGTH)}/${at + 1}`;
    for (const member of group) member.style = group.length > 1 ? { ...style, code } : null;
  });
}

/** Settles each entry's style. No batch cuts through one, so that its price is compared and changed once. */
export function batchByStyle(entries: CatalogEntry[], findings: Findings): Batches<CatalogEntry> {
  const texts: string[] = [];
  let batch: CatalogEntry[] = [];
  for (const members of Map.groupBy(entries, ({ style, row }) => style?.code ?? row).values()) {
    splitByPrice(members, findings);
    members.forEach((member, at) => {
      batch.push(member);
      const mayCut = at === members.length - 1 || members.length > MAX_STYLE_PRODUCTS;
      if (!mayCut || batch.length < BATCH_SIZE) return;
      texts.push(JSON.stringify(batch));
      batch = [];
    });
  }
  return { texts: batch.length > 0 ? [...texts, JSON.stringify(batch)] : texts };
}
