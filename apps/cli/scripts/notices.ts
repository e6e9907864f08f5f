import fs from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';

function notice(folder: string): string {
  const manifest = fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as {
    name: string;
    version: string;
    license?: string;
  };
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}

/** The licences of the libraries whose code is in the bundle, which most of them require of a copy. */
export function thirdPartyNotices(root: string, { inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (file) => /^[^(]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => notice(path.join(root, folder)))
    .join(`\n\n${'-'.repeat(80)}\n\n`);
}
