#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { nodeSuffices, relaunch } from './relaunch.js';

const main = new URL('../dist/main.js', import.meta.url);

if (nodeSuffices) await import(main.href);
else relaunch(fileURLToPath(main));
