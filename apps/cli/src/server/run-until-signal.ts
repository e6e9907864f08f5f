import { setFlagsFromString } from 'node:v8';
import { startRungs, type RunningRungs } from '@rungs/api';
import { findEmbedded } from '@rungs/db';
import { usageError } from '../output/failure.ts';
import { checkedSettings } from './settings.ts';

const STOP_DEADLINE_SECONDS = 28;

/** Ctrl-C arrives from the terminal and again through npm, so a repeated signal means nothing more. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
    // `nohup` asks for hang-ups to be ignored, which Node does not inherit.
    process.on('SIGHUP', () => (process.stdout.isTTY ? resolve() : undefined));
  });
}

function giveUpLater(): void {
  setTimeout(() => {
    console.error(`error: Rungs did not stop within ${STOP_DEADLINE_SECONDS} seconds, and is ending now.`);
    process.exit(1);
  }, STOP_DEADLINE_SECONDS * 1000);
}

function announce({ url, setupLink }: RunningRungs): void {
  console.log(url ? `Rungs is running at ${url}` : 'The Rungs worker is running.');
  if (url && setupLink) console.log(`Create the first admin with this one-time link: ${setupLink}`);
}

/** A worker never owns the embedded database: it joins the `serve` that does. */
function workerDatabase(dataDir: string): string {
  const url = findEmbedded(dataDir);
  if (url) return url;
  throw usageError(`A worker needs DATABASE_URL, or a \`rungs serve\` that is running on ${dataDir}.`);
}

export async function runUntilSignal(
  env: NodeJS.ProcessEnv,
  duties: { serve: boolean; work: boolean },
): Promise<never> {
  // On a large machine V8 lets the heap grow fourfold between collections, so an import would seem to need twice its memory.
  setFlagsFromString('--heap-growing-percent=50');
  const stopAsked = stopSignal().then(giveUpLater);
  const settings = checkedSettings(env);
  const DATABASE_URL =
    settings.DATABASE_URL ?? (duties.serve ? undefined : workerDatabase(settings.RUNGS_DATA_DIR));
  const rungs = await startRungs({ ...settings, DATABASE_URL }, duties);
  announce(rungs);
  await stopAsked;
  await rungs.stop();
  return process.exit(0);
}
