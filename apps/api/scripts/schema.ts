import { readFileSync, writeFileSync } from 'node:fs';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { schema } from '../src/features.ts';

const file = new URL('../schema.graphql', import.meta.url);
const current = `${printSchema(lexicographicSortSchema(schema()))}\n`;

if (!process.argv.includes('--check')) writeFileSync(file, current);
else if (readFileSync(file, 'utf8') !== current) {
  console.error('schema.graphql is out of date. Run: npm run schema');
  process.exitCode = 1;
}
