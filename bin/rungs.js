#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { nodeIsRecent, relaunch } from './relaunch.js';

const main = new URL('../dist/main.js', import.meta.url);

if (nodeIsRecent) await import(main.href);
else relaunch(fileURLToPath(main));
