import { readSettings, startRungs } from '../index.ts';

// The clock is the real one until the test sets it.
let fixedTime: number | undefined;
process.on('message', (time: number) => {
  fixedTime = time;
  process.send!('clock set');
});

const rungs = await startRungs(readSettings(process.env), {
  serve: process.argv.includes('serve'),
  work: process.argv.includes('work'),
  now: () => new Date(fixedTime ?? Date.now()),
});
process.once('SIGTERM', () => void rungs.stop().then(() => process.exit(0)));
process.once('disconnect', () => process.exit(1));
process.send!({ url: rungs.url });
