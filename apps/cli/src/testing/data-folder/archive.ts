import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { installRoot } from '@rungs/db';

export const DATA_FOLDERS = path.join(installRoot(), 'compatibility/data-folders');
export const ARCHIVE = 'folder.tar.br';

// A cluster is three databases that are nearly alike, which only a large window sees.
const WINDOW_BITS = 26;

export function pack(folder: string, file: string) {
  const tar = execFileSync('tar', ['-c', '--owner=0', '--group=0', '-C', folder, '.'], {
    maxBuffer: Infinity,
  });
  const params = { [constants.BROTLI_PARAM_LARGE_WINDOW]: 1, [constants.BROTLI_PARAM_LGWIN]: WINDOW_BITS };
  fs.writeFileSync(file, brotliCompressSync(tar, { params }));
}

export function unpack(file: string, folder: string) {
  const params = { [constants.BROTLI_DECODER_PARAM_LARGE_WINDOW]: 1 };
  execFileSync('tar', ['-xf', '-', '-C', folder], {
    input: brotliDecompressSync(fs.readFileSync(file), { params }),
  });
}
