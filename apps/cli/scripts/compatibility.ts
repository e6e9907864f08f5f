import fs from 'node:fs';
import path from 'node:path';
import { installRoot } from '@rungs/db';
import { commandLine } from '../src/compatibility/command-line.ts';
import { coreExports } from '../src/compatibility/core-exports.ts';
import { graphqlSchema } from '../src/compatibility/graphql-schema.ts';
import { httpRoutes } from '../src/compatibility/routes.ts';
import { settings } from '../src/compatibility/settings.ts';

const folder = path.join(installRoot(), 'compatibility');
const checking = process.argv.includes('--check');

for (const surface of [graphqlSchema, coreExports, commandLine, httpRoutes, settings]) {
  const file = path.join(folder, surface.file);
  const current = surface.describe();
  const broken = surface.breakingChanges(fs.readFileSync(file, 'utf8'), current);
  if (broken.length > 0) {
    console.error(`These changes break programs written against compatibility/${surface.file}:`);
    for (const change of broken) console.error(`- ${change}`);
    process.exitCode = 1;
  } else if (checking) {
    console.log(`Nothing in compatibility/${surface.file} is broken.`);
  } else {
    fs.writeFileSync(file, current);
    console.log(`Wrote compatibility/${surface.file}.`);
  }
}
