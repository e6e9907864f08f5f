import path from 'node:path';
import { folderCircles } from '../src/floors/folder-circles.ts';

const circles = await folderCircles(path.resolve(import.meta.dirname, '../../..'), ['apps', 'packages']);
for (const circle of circles) console.error(`Folders import each other in a circle:\n${circle}\n`);
if (circles.length > 0) {
  console.error('Move what both need to a lower floor. docs/development.md shows the floors.');
  process.exitCode = 1;
}
