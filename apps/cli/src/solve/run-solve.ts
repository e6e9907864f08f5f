import fs from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { InputError, parseEvaluateInput, solve, type Solution } from '@rungs/pricing-core';
import { EXIT, Failure, usageError, withFile } from '../output/failure.ts';
import { print } from '../output/print.ts';
import { describeSolution, reportOf } from './report.ts';
import { applyFlags, type SolveFlags } from './solve-flags.ts';

/** PowerShell and Notepad save UTF-16. JSON starts with ASCII, so a zero byte shows it even without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

async function readInput(file: string): Promise<Record<string, unknown>> {
  const bytes = await (file === '-' ? buffer(process.stdin) : withFile(file, () => fs.readFile(file)));
  const name = file === '-' ? 'Standard input' : file;
  let input: unknown;
  try {
    // TextDecoder drops the byte order mark that some editors write.
    input = JSON.parse(new TextDecoder(encodingOf(bytes)).decode(bytes));
  } catch (error) {
    throw usageError(`${name} is not JSON: ${(error as Error).message}`);
  }
  if (typeof input === 'object' && input !== null && !Array.isArray(input)) return { ...input };
  throw usageError(`${name} must hold an object with a "market".`);
}

function solveOrExplain(input: unknown): Solution {
  try {
    return solve(parseEvaluateInput(input));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problems = error.problems.map(({ code, path, message }) => ({
      code,
      field: path.map(String),
      message,
    }));
    throw new Failure(problems, EXIT.usage);
  }
}

export async function runSolve(file: string | undefined, flags: SolveFlags): Promise<void> {
  if (
    file === undefined &&
    [flags.stock, flags.days, flags.arrivalsPerDay, flags.curve].includes(undefined)
  ) {
    throw usageError('Give a JSON file, or all of --stock, --days, --arrivals-per-day and --curve.');
  }
  const solution = solveOrExplain(applyFlags(file === undefined ? {} : await readInput(file), flags));
  const { days } = solution.market;
  if (flags.day < 0 || flags.day > days) throw usageError(`--day must be from 0 to ${days}.`);
  print(flags, reportOf(solution, flags.day), (report) => describeSolution(report, flags));
  if (flags.requireRobust && !solution.feasibility.robust) process.exitCode = EXIT.failed;
}
