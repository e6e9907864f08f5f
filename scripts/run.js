// Every root script starts here, on a machine that may have nothing but Node 20 and npm.
import { fileURLToPath } from 'node:url';
import { nodeSuffices, relaunch } from '../bin/relaunch.js';
import { ensureInstalled } from './bootstrap/install.js';

const tasks = new URL('tasks.ts', import.meta.url);

// npm builds a git dependency through `prepare`. pnpm runs it after every install, when nobody wants a build.
const { npm_lifecycle_event: event, npm_config_user_agent: agent } = process.env;
if (event === 'prepare' && agent?.startsWith('pnpm')) process.exit(0);

await ensureInstalled();
if (nodeSuffices) await import(tasks.href);
else relaunch(fileURLToPath(tasks));
