import { platform, setPriority } from 'node:os';
import * as core from '@rungs/pricing-core/internal';

export interface SolverTask {
  readonly name: string;
  readonly args: unknown[];
}

/** Errors lose their class and fields between threads, so the expected ones travel as values. */
export type SolverOutcome =
  | { readonly value: unknown }
  | { readonly problems: core.InputError['problems'] }
  | { readonly unsolved: string };

const BELOW_REQUESTS = 5;

// Only Linux applies a priority to the calling thread alone.
if (platform() === 'linux') {
  try {
    setPriority(BELOW_REQUESTS);
  } catch {
    // The process is already lower still.
  }
}

export default function runTask({ name, args }: SolverTask): SolverOutcome {
  try {
    return { value: (Reflect.get(core, name) as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof core.InputError) return { problems: error.problems };
    if (error instanceof core.SolverError) return { unsolved: error.message };
    throw error;
  }
}
