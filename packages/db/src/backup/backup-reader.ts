import fs from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { DatabaseSetupError } from '../errors.ts';
import { BACKUP_FORMAT, END_OF_TABLE, type BackupHeader } from './format.ts';

const BATCH_CHARACTERS = 1 << 16;

/** Splits at line feeds only: readline also splits at characters that a title may hold. */
async function* linesOf(file: string): AsyncGenerator<string, undefined> {
  // Gunzip checks the length and checksum at the end, and reports either stream's failure.
  const text = pipeline(fs.createReadStream(file), createGunzip(), () => undefined).setEncoding('utf8');
  let unfinished = '';
  for await (const chunk of text as AsyncIterable<string>) {
    const lines = chunk.split('\n');
    lines[0] = unfinished + (lines[0] ?? '');
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
}

export class BackupReader {
  readonly #file: string;
  readonly #lines: AsyncGenerator<string, undefined>;

  constructor(file: string) {
    this.#file = file;
    this.#lines = linesOf(file);
  }

  async header(): Promise<BackupHeader> {
    const line = await this.#next();
    if (!line?.startsWith('{"rungs":"backup",')) throw this.#damaged();
    const header = JSON.parse(line) as BackupHeader;
    if (header.format > BACKUP_FORMAT) {
      throw new DatabaseSetupError(
        `${this.#file} comes from a newer release of Rungs. Upgrade Rungs to open it.`,
      );
    }
    return header;
  }

  /** The next table's rows, in batches. */
  async *rows(): AsyncGenerator<string> {
    let batch = '';
    for (let line = await this.#next(); line !== END_OF_TABLE; line = await this.#next()) {
      if (line === undefined) throw this.#damaged();
      batch += `${line}\n`;
      if (batch.length < BATCH_CHARACTERS) continue;
      yield batch;
      batch = '';
    }
    if (batch) yield batch;
  }

  /** Reads on to the checksum. */
  async expectEnd(): Promise<void> {
    if ((await this.#next()) !== undefined) throw this.#damaged();
  }

  async close(): Promise<void> {
    await this.#lines.return(undefined);
  }

  async #next(): Promise<string | undefined> {
    try {
      return (await this.#lines.next()).value;
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code?.startsWith('Z_') ? this.#damaged() : error;
    }
  }

  #damaged(): DatabaseSetupError {
    return new DatabaseSetupError(
      `${this.#file} is not a Rungs backup, or is damaged or cut short. Nothing was changed.`,
    );
  }
}
