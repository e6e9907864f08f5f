/** A workbook cell that holds a number, so no separator or date order has to be judged. */
export interface NumericCell {
  value: number;
  /** As a code would be read: a format such as `00000` keeps its leading zeros. */
  text: string;
  /** The cell is formatted as a date, and `value` counts days since 1970-01-01. */
  isDate: boolean;
  /** Days to add if the bare number is a date's serial: a workbook may count from 1904. */
  serialOffset?: number;
}

export type Cell = string | NumericCell;

export interface Row {
  /** As a spreadsheet shows it: the first row of the file is 1, and empty rows count. */
  number: number;
  cells: Cell[];
}

/** A grid of cells whose header has not been found yet. */
export interface Sheet {
  name: string | null;
  /** Rows that are not empty, the header and anything above it included. */
  countRows(): Promise<number>;
  /** Rows that are not empty. Each call starts from the top. */
  rows(): AsyncIterable<Row>;
}

const PLAIN = /^[ -~]*$/;
const INVISIBLE = /(?![\t\n\r])\p{Cc}|\p{Cs}|[\u200b\ufeff]/gu;

/** The cell as prose: trimmed, with composed accents and without control characters. */
export function cellText(cell: Cell | undefined): string {
  if (cell === undefined) return '';
  if (typeof cell !== 'string') return cell.text;
  return PLAIN.test(cell) ? cell.trim() : cell.replace(INVISIBLE, '').normalize('NFC').trim();
}

/** The cell as an identifier, without the wrappers that keep `00123` text in a spreadsheet: `'00123`, `="00123"`. */
export function cellCode(cell: Cell | undefined): string {
  const text = cellText(cell);
  const bare = text.startsWith("'") ? text.slice(1) : (/^="(.*)"$/.exec(text)?.[1] ?? text);
  return PLAIN.test(bare) ? bare.trim() : bare.replace(/\s/g, ' ').trim();
}

/** The usual ways to write "no figure", and shops' own: Shopify's "not stocked", Square's "variable". */
const NO_VALUE = new RegExp(
  `^(?:${[
    String.raw`[-–—?∞]+|#?n[/.]? ?[adv]\.?|n[/.]c\.?|k\. ?a\.?|n\.v\.t\.?|\\N|null|nan|none|\(?blank\)?|tb[acd]|poa`,
    'unknown|unlimited|infinite|variable|varies|untracked|no data|no limit|open price|various',
    '(?:price )?on (?:request|application)|(?:call|ask)(?: us)?(?: for (?:a )?price)?|made to order',
    "(?:not|don't|do not) (?:stocked|track(?:ed)?|managed|counted|applicable|set|priced)",
    'unbekannt|unbegrenzt|variabel|(?:preis )?auf anfrage|keine angabe|nicht (?:geführt|gelagert|verfolgt|erfasst)',
    'inconnue?|illimitée?|(?:prix )?sur (?:demande|devis)|non (?:stockée?|suivie?|gérée?|renseignée?)',
    'desconocido|ilimitado|(?:a )?consultar|sin (?:seguimiento|datos|control)|no (?:almacenado|controlado|aplica)',
    'sconosciuto|illimitat[oa]|variabile|su richiesta|da definire|non (?:tracciat|gestit|stoccat)[oa]',
    'onbekend|onbeperkt|(?:prijs )?op aanvraag|niet (?:bijgehouden|gevolgd)',
  ].join('|')})?$`,
  'i',
);

/** Empty, or one of the usual ways to write that a figure is not known. */
export function isMissing(cell: Cell | undefined): boolean {
  return typeof cell !== 'object' && NO_VALUE.test(cellText(cell));
}

export function isFilled(cell: Cell): boolean {
  return cellText(cell) !== '';
}

/** A short quotation of the cell for a message. */
export function quoteCell(cell: Cell | undefined): string {
  const text = cellText(cell);
  return `"${text.length > 60 ? `${cellText(text.slice(0, 60))}…` : text}"`;
}
