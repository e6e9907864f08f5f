// `@rungs/pricing-core/internal`: the package as Rungs' own apps see it. What it adds may change in any release.
export * from './index.ts';

export { describeDay } from './feasibility/wording.ts';
export { CURVE_FAMILIES, describeFamily } from './fitting/families.ts';
export { restsOnFit } from './fitting/fitted-market.ts';
export { priceCapOf } from './fitting/price-cap.ts';
export { FIT_WARNINGS } from './fitting/warning-codes.ts';
export {
  mapRules,
  RULE_NAMES,
  type RuleDescription,
  RULES,
  type RuleType,
  type RuleValues,
} from './input/rules.ts';
export { FORMULA_NAMES, type FormulaName, FORMULAS } from './market/curves/curves.ts';
export { splitStock } from './market/sizes-at-start.ts';
export { describeAmount } from './money/amount.ts';
export { checkSellThrough } from './pooling/without-history.ts';
export { type HoldLimits, holdLimitsOf, priceWithHolds } from './schedules/holds.ts';
export { firstChange, firstMoment, WHOLE_TICKS } from './schedules/next-change.ts';
export { followsPace, stepDays } from './schedules/shape.ts';
export { shelfLevel } from './schedules/shelf.ts';
export { type GainOverPrice, gainOverPrice } from './simulation/gain-over-price.ts';
export { projectFrom } from './solve/project-from.ts';
export {
  hint,
  inputField,
  joinMessages,
  policyKind,
  rewordMessage,
  say,
  toMessage,
  type Wording,
} from './validation/message.ts';
