// What other people's programs may rely on in every later release. What only Rungs needs goes in internal.ts.
export { type RobustAlternative, robustAlternative } from './advice/robust-alternative.ts';
export { type RulesCost, rulesCost } from './advice/rules-cost.ts';
export { type StepUpLine, stepUpLines } from './advice/step-up-lines.ts';
export { type Regret, regretUnder, revenueUnder, type TrueDemand } from './advice/wrong-demand.ts';
export type { Feasibility, Finding, Note } from './feasibility/types.ts';
export { type BandPoint, demandBand } from './fitting/band.ts';
export { demandFromEstimates, type EstimatesInput } from './fitting/estimates.ts';
export { fitDemand, fittedPeriods } from './fitting/fit-demand.ts';
export { type FittedMarket, marketOfFit } from './fitting/fitted-market.ts';
export { type Forecast, forecastSales, type ForecastStep } from './fitting/forecast.ts';
export { withPriceCap } from './fitting/price-cap.ts';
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
export type { RuleName, RulesInput } from './input/rules.ts';
export {
  type EvaluateInput,
  type ParsedInput,
  POLICY_KINDS,
  type PolicyInput,
  type PolicyKind,
  type SolveOptions,
  type Start,
} from './input/types.ts';
export { type ArrivalClock, createClock } from './market/arrival-clock.ts';
export { type CurvePoint, curvePoints } from './market/curve-points.ts';
export { createCurve, type CurveName, type DemandCurveInput } from './market/curves/curves.ts';
export type { DemandCurve } from './market/curves/demand-curve.ts';
export { type DemandIndex, demandIndex } from './market/demand-index.ts';
export type {
  Market,
  MarketInput,
  Returns,
  SeenSales,
  Size,
  Uncertainty,
  UncertaintyInput,
} from './market/types.ts';
export { formatAmount, parseAmount } from './money/amount.ts';
export { CURRENCIES, currencyDecimals, isCurrency, minorPerMajor } from './money/currency.ts';
export { type Evidence, weighHistories } from './pooling/evidence.ts';
export { fitInGroup, type NamedGroup } from './pooling/fit-in-group.ts';
export { poolEvidence } from './pooling/group.ts';
export { fitLikeAnother, fitLikeGroup, fitToSellThrough } from './pooling/without-history.ts';
export { parseEvaluateInput } from './problem/parse.ts';
export { revenueQuantile } from './projection/quantiles.ts';
export type { Band, PathPoint, Projection, SizeOutlook } from './projection/types.ts';
export { nextPriceChange, type PriceChange } from './schedules/next-change.ts';
export type { Policy } from './schedules/policy.ts';
export { postedPrice, rungsOn, type SellingState } from './schedules/posted-price.ts';
export type { Rung } from './schedules/schedule-reader.ts';
export { afterStockChange, openShelf, postingPolicy, type Shelf, shelfPrice } from './schedules/shelf.ts';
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
export { Till } from './simulation/till.ts';
export { type Solution, solve } from './solve/solve.ts';
export { InputError, type InputProblem, SolverError } from './validation/errors.ts';
export { LIMITS } from './validation/limits.ts';
export type { Message, MessageParameter } from './validation/message.ts';
