import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { FileError } from '../errors.ts';

export interface DecodedText {
  /** UTF-8 without a byte-order mark. */
  utf8: Buffer;
  encoding: string;
}

const MARKS = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
] as const;
const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 65_536;
// These patterns read bytes, each held as one Latin-1 character.
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const HIGH_BYTE = /[\x80-\xff]/g;
/** The accented letters of one language, or punctuation alone. */
const WESTERN_RUN = /^(?:[äöüßéèêëàç]+|[åäöæøé]+|[áéíóúñü¡¿]+|[\x80\x85\x91-\x97\x99\xa0-\xa3©®°«»½]+)$/i;
const SEQUENCE_OR_STRAY = new RegExp(`((?:${UTF8_SEQUENCE.source}){1,1000})|${HIGH_BYTE.source}`, 'g');

/** Turns a text file into UTF-8. A byte-order mark decides first, then `declared`, then the bytes themselves. */
export function decodeText(bytes: Buffer, declared?: string): DecodedText {
  if (declared !== undefined && !iconv.encodingExists(declared)) {
    throw new FileError('INVALID', 'The encoding is not known. Use a name such as windows-1251.', 'encoding');
  }
  const start = bytes.toString('hex', 0, 4);
  const [mark = '', encoding = declared ?? unmarkedUtf16(bytes)] =
    MARKS.find(([hex]) => start.startsWith(hex)) ?? [];
  const body = bytes.subarray(mark.length / 2);
  if (encoding !== undefined && encoding !== 'UTF-8') return transcode(body, encoding);
  return isUtf8(body) ? { utf8: body, encoding: 'UTF-8' } : decodeLegacy(body);
}

function transcode(bytes: Buffer, encoding: string): DecodedText {
  return { utf8: Buffer.from(iconv.decode(bytes, encoding)), encoding };
}

/** Digits and separators in UTF-16 leave every other byte zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 4 && even < odd / 4) return 'UTF-16LE';
  return even > head.length / 4 && odd < even / 4 ? 'UTF-16BE' : undefined;
}

function decodeLegacy(bytes: Buffer): DecodedText {
  const all = bytes.toString('latin1');
  const from = Math.max(0, all.search(HIGH_BYTE) - 64);
  const sample = all.slice(from, from + SAMPLE_BYTES);
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;
  const high = count(sample, HIGH_BYTE);

  // UTF-8 into which a Windows program has pasted a few bytes.
  if (count(sample, UTF8_SEQUENCE) >= high * 0.8) return { utf8: repairUtf8(all), encoding: 'UTF-8' };
  if (looksWestern(sample, high)) return transcode(bytes, WESTERN);
  const words = Buffer.from(sample.match(/[\x80-\xff][\x40-\xff ]*/g)?.join(' ') ?? '', 'latin1');
  const likely = analyse(words).map(({ name }) => name);
  const choices = [...new Set([...likely, WESTERN])].filter((name) => !name.startsWith('UTF'));
  throw new FileError(
    'AMBIGUOUS',
    'The file is neither Unicode nor Western European text, and it does not name its encoding.',
    'encoding',
    choices.filter((name) => iconv.encodingExists(name)),
    `Set \`encoding\` (perhaps ${choices.slice(0, 3).join(', ')}), or save it as UTF-8.`,
  );
}

/** Western text has an accent here and there. Other scripts spell whole words with high bytes. */
function looksWestern(sample: string, highBytes: number): boolean {
  const runs = sample.match(/(?:[\x81-\x9f][\x40-\x7e\x80-\xfc]){3,}|[\x80-\xff]{3,}/g) ?? [];
  const foreign = runs.filter((run) => !WESTERN_RUN.test(run));
  return foreign.join('').length < highBytes / 2 && foreign.filter((run) => run.length > 3).length < 2;
}

function repairUtf8(latin1: string): Buffer {
  const mend = (stray: string): string =>
    Buffer.from(iconv.decode(Buffer.from(stray, 'latin1'), WESTERN)).toString('latin1');
  return Buffer.from(
    latin1.replace(SEQUENCE_OR_STRAY, (found, sequence?: string) => sequence ?? mend(found)),
    'latin1',
  );
}
