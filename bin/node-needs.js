// Runs on Node 20, before anything that needs a later one is loaded.
import crypto from 'node:crypto';

/**
 * What Rungs uses that some Node from 20 on lacks. The major version does not tell: `randomUUIDv7` came with 24.16,
 * and no Node 25 has it. A test starts Rungs on the earliest Node that has all of these, so the list stays whole.
 */
const NEEDS = {
  'crypto.randomUUIDv7': 'randomUUIDv7' in crypto,
  '`using` declarations': 'DisposableStack' in globalThis,
  'TypeScript files': Boolean(process.features.typescript),
};

/** The names of the needs that this Node does not meet. */
export const unmetNeeds = Object.entries(NEEDS).flatMap(([name, met]) => (met ? [] : [name]));
