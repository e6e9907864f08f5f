import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { attempt, root } from './bootstrap/step.js';

const SOURCE_CONDITION = '--conditions=rungs-source';

/** Node's flags for running workspace source as it is. */
export const FROM_SOURCE = [SOURCE_CONDITION, '--import', 'tsx'];

const nameOf = (file: string): string => path.basename(file, '.bench.ts');

/** Runs the named benchmarks, or all, one after another. Arguments from the first flag on go to each. */
export async function bench(args: string[]): Promise<void> {
  const firstFlag = args.findIndex((word) => word.startsWith('-'));
  const names = firstFlag < 0 ? args : args.slice(0, firstFlag);
  const files = fs.globSync('{apps,packages}/*/bench/*.bench.ts', { cwd: root }).sort();
  const known = files.map(nameOf);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
    process.exit(2);
  }

  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? '?'}, Node ${process.version}`);
  for (const file of files.filter((each) => names.length === 0 || names.includes(nameOf(each)))) {
    console.log(`\n# ${nameOf(file)}\n`);
    const script = path.join(root, file);
    // Only the API's decorators need tsx, which slows closures by naming each as it is made.
    const flags = file.startsWith('packages') ? [SOURCE_CONDITION] : FROM_SOURCE;
    const code = await attempt('node', [...flags, script, ...args.slice(names.length)], {
      cwd: path.resolve(script, '../..'),
    });
    if (code !== 0) {
      console.error(`The benchmark ${nameOf(file)} failed.`);
      process.exitCode = 1;
    }
  }
}
