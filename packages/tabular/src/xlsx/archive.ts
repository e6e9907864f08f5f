import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { SaxesParser } from 'saxes';
import { fromBufferPromise, type Entry } from 'yauzl';
import { FileError } from '../errors.ts';
import { MAX_BYTES, tooManyBytes } from '../limits.ts';

const MAX_PARTS = 10_000;
const MAX_DEPTH = 100;

/** Element names come without their namespace prefix, which differs between writers. */
export interface XmlHandlers {
  open?: (name: string, attributes: Record<string, string>) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

export interface Archive {
  has(path: string): boolean;
  /** Feeds an XML part to the handlers, pausing after each chunk. A part that is absent is empty. */
  stream(path: string, handlers: XmlHandlers): AsyncGenerator<void>;
  read(path: string, handlers: XmlHandlers): Promise<void>;
}

/** The sizes in the zip's directory are checked here; yauzl stops any part that outgrows its stated size. */
export async function openArchive(bytes: Buffer): Promise<Archive> {
  const entries = new Map<string, Entry>();
  const zip = await fromBufferPromise(bytes).catch(refuseDamaged);
  if (zip.entryCount > MAX_PARTS)
    throw new FileError('TOO_LARGE', `The workbook has more than ${MAX_PARTS} parts.`);
  let unzipped = 0;
  try {
    for await (const entry of zip.eachEntry()) {
      entries.set(entry.fileName.toLowerCase(), entry);
      unzipped += entry.uncompressedSize;
    }
  } catch (error) {
    refuseDamaged(error);
  }
  if (unzipped > MAX_BYTES) throw tooManyBytes(true);

  async function* stream(path: string, handlers: XmlHandlers): AsyncGenerator<void> {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return;
    const parser = xmlParser(handlers);
    const decoder = new TextDecoder();
    try {
      const chunks: AsyncIterable<Buffer> = await zip.openReadStreamPromise(entry);
      for await (const chunk of chunks) {
        parser.write(decoder.decode(chunk, { stream: true }));
        yield;
      }
      parser.close();
    } catch (error) {
      refuseDamaged(error);
    }
  }
  return {
    has: (path) => entries.has(path.toLowerCase()),
    stream,
    read: (path, handlers) => finished(Readable.from(stream(path, handlers)).resume()),
  };
}

function xmlParser({ open, text, close }: XmlHandlers): SaxesParser<{ xmlns: false }> {
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let depth = 0;
  parser.on('opentag', (tag) => {
    if (++depth > MAX_DEPTH) throw new Error('nested too deeply');
    open?.(local(tag.name), tag.attributes);
  });
  parser.on('closetag', (tag) => {
    depth--;
    close?.(local(tag.name));
  });
  if (text) {
    parser.on('text', text);
    parser.on('cdata', text);
  }
  return parser;
}

function refuseDamaged(error: unknown): never {
  if (error instanceof FileError) throw error;
  throw new FileError('INVALID', 'The workbook is damaged or incomplete. Save it again.');
}
