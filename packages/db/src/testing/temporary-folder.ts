import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Closed to other users, and deleted when its `using` block ends. */
export function temporaryFolder() {
  return fs.mkdtempDisposableSync(path.join(os.tmpdir(), 'rungs-test-'));
}
