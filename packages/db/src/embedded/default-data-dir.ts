import os from 'node:os';
import path from 'node:path';

/** Outside the checkout or package, so that neither cleaning nor upgrading it loses data. */
export function defaultDataDir(): string {
  return path.join(os.homedir(), '.rungs');
}
