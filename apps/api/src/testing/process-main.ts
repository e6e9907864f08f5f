import { readSettings, startRungs } from '../index.ts';

const duties = { serve: process.argv.includes('serve'), work: process.argv.includes('work') };
const rungs = await startRungs(readSettings(process.env), duties);
process.once('SIGTERM', () => void rungs.stop().then(() => process.exit(0)));
process.once('disconnect', () => process.exit(1));
process.send!({ url: rungs.url });
