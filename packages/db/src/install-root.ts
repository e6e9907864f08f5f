import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder that holds prisma/migrations: the checkout, or the installed package. */
export function installRoot(): string {
  const start = path.dirname(fileURLToPath(import.meta.url));
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, 'prisma/migrations'))) return folder;
  }
  throw new Error(`This installation is incomplete: no folder above ${start} holds prisma/migrations.`);
}
