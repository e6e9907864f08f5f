import { type RuleName, RULES, rulesSetIn } from '../input/rules.ts';
import type { EvaluateInput, SolveOptions } from '../input/types.ts';
import { minorPerMajor } from '../money/currency.ts';
import { lacksBestPrice, parseEvaluateInput } from '../problem/parse.ts';
import { buildProblem } from '../problem/problem.ts';
import { hasOwnPrices } from '../rules/own-prices.ts';
import { planFor } from '../solve/solve.ts';

/** What the rules cost in expected revenue, in major units. */
export interface RulesCost {
  /** The same kind of policy with no rules, but for a ceiling without which no price would be best. */
  revenueWithoutRules: number;
  cost: number;
  /** Each rule that is set, and what lifting it alone would gain. Null where the gain has no limit. */
  rules: { rule: RuleName; cost: number | null; binds: boolean }[];
  /** The rule that costs most; null if none binds. */
  binding: RuleName | null;
}

/** A smaller share of revenue than this is within the solvers' own error, and counts as nothing. */
const NEGLIGIBLE = { exact: 1e-4, drawn: 3e-3 };

/** Solves again without the rules, and without each in turn. */
export function rulesCost(input: EvaluateInput, options: SolveOptions = {}): RulesCost {
  const parsed = parseEvaluateInput(input);
  const names = rulesSetIn(parsed.rules);

  const negligible = buildProblem(parsed).real ? NEGLIGIBLE.drawn : NEGLIGIBLE.exact;
  const known = new Map<string, number>();
  /** Infinity where revenue has no limit. */
  function revenueUnder(kept: RuleName[]): number {
    const ownPrices = hasOwnPrices(parsed.policy.kind);
    const key = ownPrices ? '' : kept.join();
    const relaxed = { ...parsed, rules: Object.fromEntries(kept.map((name) => [name, parsed.rules[name]])) };
    if (!ownPrices && lacksBestPrice(relaxed)) return Infinity;
    const revenue =
      known.get(key) ?? planFor(relaxed, options).plan.expectedRevenue / minorPerMajor(parsed.currency);
    known.set(key, revenue);
    return revenue;
  }

  const revenue = revenueUnder(names);
  const gainOver = (lower: number, higher: number): number =>
    higher - lower > negligible * revenue ? higher - lower : 0;
  const ceiling = names.find((name) => RULES[name].caps);
  const free = revenueUnder(ceiling && revenueUnder([]) === Infinity ? [ceiling] : []);
  const cost = gainOver(revenue, free);

  const gains = names.map((name) => gainOver(revenue, revenueUnder(names.filter((other) => other !== name))));
  // Two rules that say the same thing each cost nothing to lift. Then ask what each costs by itself.
  const blame =
    cost > 0 && !gains.some(Boolean) ? names.map((name) => gainOver(revenueUnder([name]), free)) : gains;
  const most = Math.max(0, ...blame);
  return {
    revenueWithoutRules: revenue + cost,
    cost,
    rules: names.map((rule, i) => ({
      rule,
      cost: gains[i] < Infinity ? gains[i] : null,
      binds: blame[i] > 0,
    })),
    binding: most > 0 ? names[blame.indexOf(most)] : null,
  };
}
