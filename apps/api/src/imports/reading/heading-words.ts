import { headerKey } from '@rungs/tabular';
import { FILLERS, SHORT_FORMS, TRANSLATIONS } from './glossary.ts';

/** A heading in English: "Qté vendue" and "Verkaufte Menge" both have the words `quantity` and `sold`. */
export interface Wording {
  words: string[];
  /** Some were translated, so their order may not be the English one. */
  foreign: boolean;
}

function entriesOf(glossary: string): [string, string[]][] {
  return glossary
    .trim()
    .split(/\n {2}(?! )/)
    .flatMap((entry) => {
      const [english = '', forms = ''] = entry.split(':');
      return forms.match(/\S+/g)?.map((form): [string, string[]] => [form, english.split(' ')]) ?? [];
    });
}

const SHORT = new Map(entriesOf(SHORT_FORMS));
const FOREIGN = new Map(entriesOf(TRANSLATIONS));
const FILLER = new Set(FILLERS.split(' '));
const ENGLISH = new Set([...SHORT.values(), ...FOREIGN.values(), ['id', 'sale']].flat());
const LONGEST_COMPOUND = 30;
/** Five words have 120 orders, and no known heading has so many. */
const MOST_REORDERED = 4;

function lookUp(word: string): string[] | undefined {
  return FOREIGN.get(word) ?? SHORT.get(word) ?? (ENGLISH.has(word) ? [word] : undefined);
}

/** "Verkaufspreis" is `verkauf`, a linking s, and `preis`. Undefined unless every part is known. */
function splitCompound(word: string): string[] | undefined {
  for (let cut = word.length - 2; cut >= 2 && word.length <= LONGEST_COMPOUND; cut--) {
    const head = lookUp(word.slice(0, cut));
    const tails = head ? [word.slice(cut), word.slice(cut).replace(/^e?[sn]?/, '')] : [];
    for (const tail of tails) {
      const rest = tail.length < 2 ? undefined : (lookUp(tail) ?? splitCompound(tail));
      if (head && rest) return [...head, ...rest];
    }
  }
  return undefined;
}

export function wordingOf(heading: string): Wording {
  const written = heading
    .replace(/\b(?:q\.t[aà]|n[°º])/gi, (short) => (/^q/i.test(short) ? 'qta ' : 'no '))
    .replace(/\b(?:\p{L}\.){2,}\p{L}?\b/gu, (initials) => initials.replaceAll('.', ''))
    .replace(/(?<=\p{Ll}{3})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\d)/gu, ' ')
    .replaceAll('%', ' percent ')
    .replaceAll('#', ' number ')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(headerKey)
    .filter((word) => word !== '');
  const parts = written.map((word, at): Wording => {
    if (FILLER.has(word) && at > 0 && at < written.length - 1) return { words: [], foreign: true };
    const known = lookUp(word);
    if (known) return { words: known, foreign: FOREIGN.has(word) };
    const words = splitCompound(word) ?? [word];
    return { words, foreign: words.join('') !== word };
  });
  const words = parts.flatMap((part) => part.words);
  const foreign = parts.some((part) => part.foreign);
  return { words: [...new Set(foreign ? inForeignSense(words) : words)], foreign };
}

/** Beside a price, "netto" and "brutto" speak of tax, and "Stück" of one unit. */
function inForeignSense(words: string[]): string[] {
  const priced = words.includes('price') || words.includes('cost');
  const senses: Record<string, string[] | undefined> = {
    in: [],
    ...(priced && { net: ['tax', 'excluded'], gross: ['tax', 'included'], units: ['unit'] }),
  };
  return words.flatMap((word) => (Object.hasOwn(senses, word) ? (senses[word] ?? []) : word));
}

function orders(words: string[]): string[] {
  if (words.length < 2) return [words.join('')];
  return words.flatMap((word, at) => orders(words.toSpliced(at, 1)).map((rest) => word + rest));
}

const TAX_BASIS = ['tax', 'included', 'excluded'];
const OWN = ['our', 'own', 'internal'];
/** "Current stock level" is a stock level, but "Product name" no mere name. */
const NEUTRAL = [...OWN, 'current', 'default', 'product', 'item', 'variant'];
const FIGURES = ['price', 'stock', 'inventory', 'quantity', 'cost', 'sold'];

/** The English headings that it may stand for, as `headerKey` gives them. The most literal come first. */
export function englishKeys({ words, foreign }: Wording): string[] {
  const taxed = words.includes('included') || words.includes('excluded');
  const untaxed = taxed ? words.filter((word) => !TAX_BASIS.includes(word)) : words;
  const isFigure = words.some((word) => FIGURES.includes(word));
  const plain = untaxed.filter((word) => !(isFigure ? NEUTRAL : OWN).includes(word));
  return [...new Set([words, untaxed, plain])].flatMap((each) =>
    foreign && each.length <= MOST_REORDERED ? orders(each) : each.join(''),
  );
}
