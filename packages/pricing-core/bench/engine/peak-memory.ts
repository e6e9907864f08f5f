import { type EvaluateInput, solve } from '../../src/index.ts';

// Run as a process of its own, since a process has only one peak.
const input = JSON.parse(process.argv[2]) as EvaluateInput | null;
if (input) solve(input);
console.log(process.resourceUsage().maxRSS / 1024);
