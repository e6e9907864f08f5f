import { isChosen, type Mapping, unusedColumns } from '../reading/columns.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { Column, Grid } from '../reading/grid.ts';
import type { Objection } from '../reading/objections.ts';
import type { ChosenColumns } from '../reading/options.ts';
import { askForColumn, askForMeaning, listHeadings, PLUS } from '../reading/questions.ts';
import { resemblanceOf } from '../reading/unused-columns.ts';
import { NAMES_AS_SKU, OPTIONS } from './layouts/plain.ts';

/** Fewer repeats than this share of the rows are slips, and are reported row by row. */
const OFTEN = 0.2;
const NAMES_OPTION = /^(?:option|attribute|flavour|scent|material|finish|format|edition|fit)(?: \d| value)*$/;
const SAME_NAME =
  'Several rows have the same name and no SKU. If those are variants, each becomes a product.';
const REPEATS = 'None: the rows are repeats';

/** How many of these sampled rows have the same texts in the columns as an earlier one. */
function repeatsIn(rows: number[], columns: Column[]): number {
  return (
    rows.length - new Set(rows.map((at) => columns.map(({ values }) => values.texts[at]).join('\t'))).size
  );
}

/** Where a plain sheet names a product on many rows, they are its variants or its locations. Mends `mapping`, or asks. */
export function checkRepeats(
  grid: Grid,
  mapping: Mapping<CatalogField>,
  chosen: ChosenColumns<CatalogField>,
  notes: string[],
): Objection[] {
  const all = [...grid.sample.keys()];
  const options = [...(mapping.variant ?? []), ...grid.columns.filter((column) => column.isAny(OPTIONS))];
  const places = mapping.location ?? [];
  const repeats = (rows: number[], columns: Column[]): number => repeatsIn(rows, [...columns, ...places]);
  const others = unusedColumns(grid.columns, mapping).filter(
    (column) => !options.includes(column) && !(column.values.isNumeric && resemblanceOf(column)),
  );

  const [code] = isChosen(chosen, 'sku') ? [] : (mapping.sku ?? []);
  if (code) {
    const coded = all.filter((at) => code.values.texts[at] !== '');
    const isName = code.isAny(NAMES_AS_SKU) && !code.matches(/sku/);
    const slips = isName ? 0 : OFTEN * coded.length;
    const areApart = (more: Column[]): boolean => repeats(coded, [code, ...options, ...more]) <= slips;
    // What several sizes share is their name or their style, and no SKU.
    if (
      repeats(coded, [code]) > slips &&
      (areApart([]) || (isName && others.some((column) => !column.values.isNumeric && areApart([column]))))
    ) {
      mapping[isName ? 'title' : 'style'] ??= [code];
      mapping.sku = code.matches(/sku/)
        ? [code, ...options.filter(({ values }) => values.filled.length > 0)]
        : undefined;
      if (mapping.sku)
        notes.push(`Variants share a SKU, so each gets one from ${listHeadings(mapping.sku)}.`);
    }
  }

  const skus = mapping.sku ?? [];
  const hasSku = (at: number): boolean =>
    skus.length > 0 && skus.every(({ values }) => values.texts[at] !== '');
  const [withSku, without] = [all.filter(hasSku), all.filter((at) => !hasSku(at))];
  const names = [...(mapping.title ?? []), ...(mapping.style ?? []), ...options];
  if (names.length > 0 && repeats(without, names) > 0 && !isChosen(chosen, 'variant')) {
    const isEnough = (more: Column[]): boolean => repeats(without, [...names, ...more]) === 0;
    const named = others.filter(
      ({ english, values }) => NAMES_OPTION.test(english) && values.filled.length > 0,
    );
    const apart = others.filter((column) => isEnough([column]));
    const helpful = others.filter((column) => repeats(without, [...names, column]) < repeats(without, names));
    if (isEnough(named)) mapping.variant = [...(mapping.variant ?? []), ...named];
    else if (apart.length > 0) return [askAboutVariants(apart, mapping)];
    else if (isEnough(helpful)) return [askAboutCombination(helpful)];
  }
  if (repeats(withSku, skus) === 0 || isChosen(chosen, 'location') || !mapping.stock) return [];
  const apart = others.filter(
    (column) => repeats(withSku, [...skus, column]) === 0 && column.values.distinct < all.length,
  );
  const cause = 'Products stand on several rows. If those are locations, their stock is added up.';
  return apart.length > 0 ? [askForColumn('AMBIGUOUS', 'location', cause, apart, REPEATS)] : [];
}

function askAboutCombination(columns: Column[]): Objection {
  const value = columns.map(({ heading }) => heading).join(PLUS);
  const question = askForColumn('AMBIGUOUS', 'variant', SAME_NAME, [], REPEATS);
  const together = {
    option: question.option,
    value,
    label: value,
    examples: columns[0]?.values.examples ?? [],
  };
  return {
    ...question,
    choices: [value, ...question.choices],
    answers: [together, ...(question.answers ?? [])],
  };
}

function askAboutVariants(apart: Column[], mapping: Mapping<CatalogField>): Objection {
  const [only, second] = apart;
  if (!only || second || !mapping.stock || mapping.location) {
    return askForColumn('AMBIGUOUS', 'variant', SAME_NAME, apart, REPEATS);
  }
  const meanings: [string, string][] = [
    ['variant', 'Variants: each becomes a product'],
    ['location', 'Locations: their stock is added up'],
  ];
  return askForMeaning(only, 'sets apart rows that have the same name', meanings, REPEATS);
}
