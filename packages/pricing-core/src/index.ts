export { type ArrivalClock, createClock } from './market/arrival-clock.ts';
export {
  createCurve,
  type CurveName,
  type DemandCurveInput,
  FORMULA_NAMES,
  type FormulaName,
  FORMULAS,
} from './market/curves/curves.ts';
export type { DemandCurve } from './market/curves/demand-curve.ts';
export { InputError, type InputProblem, SolverError } from './validation/errors.ts';
export type { Feasibility, Finding, Note } from './feasibility/types.ts';
export { parseEvaluateInput } from './problem/parse.ts';
export {
  type EvaluateInput,
  type ParsedInput,
  POLICY_KINDS,
  type PolicyInput,
  type PolicyKind,
  type SolveOptions,
  type Start,
} from './input/types.ts';
export type {
  Market,
  MarketInput,
  Returns,
  SeenSales,
  Size,
  Uncertainty,
  UncertaintyInput,
} from './market/types.ts';
export { LIMITS } from './validation/limits.ts';
export { describeDay } from './feasibility/wording.ts';
export {
  hint,
  inputField,
  joinMessages,
  type Message,
  type MessageParameter,
  policyKind,
  rewordMessage,
  say,
  toMessage,
  type Wording,
} from './validation/message.ts';
export { describeAmount, formatAmount, parseAmount } from './money/amount.ts';
export { CURRENCIES, currencyDecimals, isCurrency, minorPerMajor } from './money/currency.ts';
export type { Policy } from './schedules/policy.ts';
export { revenueQuantile } from './projection/quantiles.ts';
export type { Band, PathPoint, Projection, SizeOutlook } from './projection/types.ts';
export { postedPrice, rungsOn, type SellingState } from './schedules/posted-price.ts';
export type { Rung } from './schedules/schedule-reader.ts';
export { type Solution, solve } from './solve/solve.ts';
export { type BandPoint, demandBand } from './fitting/band.ts';
export { demandFromEstimates, type EstimatesInput } from './fitting/estimates.ts';
export { CURVE_FAMILIES, describeFamily } from './fitting/families.ts';
export { FIT_WARNINGS } from './fitting/warning-codes.ts';
export { fitDemand, fittedPeriods } from './fitting/fit-demand.ts';
export { type FittedMarket, marketOfFit, restsOnFit } from './fitting/fitted-market.ts';
export { type Forecast, forecastSales, type ForecastStep } from './fitting/forecast.ts';
export { priceCapOf, withPriceCap } from './fitting/price-cap.ts';
export { type Evidence, weighHistories } from './pooling/evidence.ts';
export { fitInGroup, type NamedGroup } from './pooling/fit-in-group.ts';
export { poolEvidence } from './pooling/group.ts';
export {
  checkSellThrough,
  fitLikeAnother,
  fitLikeGroup,
  fitToSellThrough,
} from './pooling/without-history.ts';
export { fitRevenueRange, planWarnings, type RevenueRange } from './fitting/revenue-range.ts';
export type {
  CurveFamily,
  Demand,
  DemandFit,
  FitBasis,
  FitOptions,
  FitWarning,
  FitWarningCode,
  OrderLines,
  ReturnRate,
  SalesHistory,
  SalesPeriod,
} from './fitting/types.ts';
export { type BreakEven, breakEven } from './simulation/break-even.ts';
export { type ComparedPolicy, comparePolicies, type Comparison } from './simulation/compare.ts';
export { parseSimulationInput, SIMULATION_LIMITS, type SimulationInput } from './simulation/input.ts';
export { simulatedQuantile, type SimulationResult } from './simulation/result.ts';
export {
  planSimulation,
  simulate,
  simulateBlock,
  type SimulationBlock,
  type SimulationOptions,
  type SimulationPlan,
  simulationWork,
  summariseSimulation,
} from './simulation/simulate.ts';
export { type CurvePoint, curvePoints } from './market/curve-points.ts';
export { type RobustAlternative, robustAlternative } from './advice/robust-alternative.ts';
export { type RulesCost, rulesCost } from './advice/rules-cost.ts';
export {
  firstChange,
  firstMoment,
  nextPriceChange,
  type PriceChange,
  WHOLE_TICKS,
} from './schedules/next-change.ts';
export { followsPace, stepDays } from './schedules/shape.ts';
export {
  afterStockChange,
  openShelf,
  postingPolicy,
  type Shelf,
  shelfLevel,
  shelfPrice,
} from './schedules/shelf.ts';
export { Till } from './simulation/till.ts';
export { type StepUpLine, stepUpLines } from './advice/step-up-lines.ts';
export { type Regret, regretUnder, revenueUnder, type TrueDemand } from './advice/wrong-demand.ts';
export {
  mapRules,
  RULE_NAMES,
  type RuleDescription,
  type RuleName,
  RULES,
  type RulesInput,
  type RuleType,
  type RuleValues,
} from './input/rules.ts';
export { type GainOverPrice, gainOverPrice } from './simulation/gain-over-price.ts';
export { type HoldLimits, holdLimitsOf, priceWithHolds } from './schedules/holds.ts';
export { projectFrom } from './solve/project-from.ts';
export { type DemandIndex, demandIndex } from './market/demand-index.ts';
export { splitStock } from './market/sizes-at-start.ts';
