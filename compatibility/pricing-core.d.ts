import { z } from 'zod';

/** What shoppers are willing to pay. */
export interface DemandCurve {
	/** S(p): the share of shoppers who would pay `price`. */
	share: (price: number) => number;
	/** −S′(p). */
	density: (price: number) => number;
	/** The highest price that `share` of shoppers would pay. Given a uniform draw, it is a shopper's value. */
	priceAt: (share: number) => number;
	/**
	 * Every local maximum of S(p)·(p − cost), for a cost of 0 or more; Infinity where it rises for ever.
	 * The best price of any set is therefore next to one of these.
	 */
	peaks: (cost: number) => number[];
	/** Prices that cut the curve into pieces on which profit has one peak. Left out if it is one such piece. */
	corners?: number[];
	/** Assumption 1 of Chen and Farias: the virtual value p − S(p)/f(p) never decreases and has a root. */
	regular: boolean;
}
interface CurveDefinition<Parameters> {
	schema: z.ZodType<Parameters>;
	create: (parameters: Parameters) => DemandCurve;
}
interface CurveParameter {
	/** For a form. */
	label: string;
	/** For the API. */
	description: string;
	money?: true;
}
interface FittingForm {
	/** The range searched, and the value taken where the history has too few prices to tell. */
	shape?: {
		low: number;
		usual: number;
		high: number;
	};
	/** ln S, up to a constant, as a function of price over mean price. */
	logShare: (elasticity: number, shape: number) => (ratio: number) => number;
}
interface PricesSeen {
	mean: number;
	lowest: number;
}
interface FormulaDefinition<Name extends string> extends CurveDefinition<Record<Name, number>> {
	/** For a menu. */
	label: string;
	/** One line for the API. */
	description: string;
	/** The formula, as a sentence. */
	formula: string;
	parameters: Record<Name, CurveParameter>;
	/** Parameters that make `price` a plausible one, for a form to start from. */
	around: (price: number) => Record<Name, number>;
	fitting: FittingForm & {
		/** What choosing it for a fit assumes. */
		description: string;
		/** The curve's own parameters, for a positive elasticity. */
		toParameters: (elasticity: number, shape: number, prices: PricesSeen) => Record<Name, number>;
	};
}
interface DemandPoint {
	price: number;
	share: number;
}
declare const formulas: {
	exponential: FormulaDefinition<"mean">;
	constantElasticity: FormulaDefinition<"elasticity" | "minPrice">;
	uniform: FormulaDefinition<"min" | "max">;
	logit: FormulaDefinition<"midpoint" | "spread">;
	lognormal: FormulaDefinition<"median" | "sigma">;
	weibull: FormulaDefinition<"shape" | "scale">;
};
declare const table: {
	points: CurveDefinition<DemandPoint[]>;
	exponential: FormulaDefinition<"mean">;
	constantElasticity: FormulaDefinition<"elasticity" | "minPrice">;
	uniform: FormulaDefinition<"min" | "max">;
	logit: FormulaDefinition<"midpoint" | "spread">;
	lognormal: FormulaDefinition<"median" | "sigma">;
	weibull: FormulaDefinition<"shape" | "scale">;
};
type FormulaName = keyof typeof formulas;
export type CurveName = keyof typeof table;
type CurveParameters = {
	[Name in CurveName]: Parameters<(typeof table)[Name]["create"]>[0];
};
/** Exactly one family, with its parameters in major units: `{ exponential: { mean: 100 } }`. */
export type DemandCurveInput = {
	[Name in CurveName]?: CurveParameters[Name] | null;
};
export declare function createCurve(input: DemandCurveInput): DemandCurve;
export interface MarketInput {
	stock: number;
	days: number;
	/** The season's average. */
	arrivalsPerDay: number;
	/** Relative traffic in equal slices of the season. */
	arrivalPattern?: number[] | null;
	curve: DemandCurveInput;
	/** The least that watching the price costs a shopper each day. */
	monitoringCost?: number | null;
	/** What a leftover unit fetches. */
	salvageValue?: number | null;
	uncertainty?: UncertaintyInput | null;
	returns?: Returns | null;
	/** Their stocks sum to `stock`, and rungs are by that total. */
	sizes?: Size[] | null;
}
/** Each is the standard deviation of a lognormal factor of mean 1, drawn once a season; 0 when left out. */
export interface UncertaintyInput {
	traffic?: number | null;
	willingnessToPay?: number | null;
}
export interface Uncertainty extends UncertaintyInput {
	traffic: number;
	willingnessToPay: number;
}
/** The share of units sold that come back, and the mean days until they can be sold again. */
export interface Returns {
	share: number;
	days: number;
}
/** One of several products at one price. A shopper wants one size, and leaves if it is gone. */
export interface Size {
	stock: number;
	/** Relative to the other sizes' shares. */
	share: number;
}
/** What was sold at one price earlier in the season. */
export interface SeenSales {
	/** In minor units. */
	price: number;
	/** The shoppers that the market expected while that price was posted and their size was in stock. */
	arrivals: number;
	/** Before returns. */
	units: number;
}
/** A checked market, with its defaults filled in. */
export interface Market extends MarketInput {
	arrivalPattern: number[] | null;
	monitoringCost: number;
	salvageValue: number;
	uncertainty?: Uncertainty | null;
}
interface RuleValues {
	/** Money, as decimal text. */
	amount: string;
	amounts: string[];
	/** A percentage of a whole, from 0 to under 100. */
	share: number;
	/** A change in percent, above 0. */
	percent: number;
	count: number;
	endings: string[];
}
declare const DESCRIPTIONS: {
	readonly minPrice: {
		readonly type: "amount";
		readonly label: "Lowest price";
		readonly description: "The lowest price.";
	};
	readonly maxPrice: {
		readonly type: "amount";
		readonly label: "Highest price";
		readonly description: "The highest price.";
		readonly caps: true;
	};
	readonly minMarginPercent: {
		readonly type: "share";
		readonly label: "Minimum margin";
		readonly description: "The least (price \u2212 unit cost) / price, in percent. Needs a unit cost.";
	};
	readonly priceEndings: {
		readonly type: "endings";
		readonly label: "Price endings";
		readonly description: "How a price may end, as written: \".99\", \"9.00\", \"80\".";
		readonly steps: true;
	};
	readonly allowedPrices: {
		readonly type: "amounts";
		readonly label: "Allowed prices";
		readonly description: "The only prices that may be posted.";
		readonly steps: true;
		readonly caps: true;
	};
	readonly maxRungs: {
		readonly type: "count";
		readonly label: "Most rungs";
		readonly description: "The most distinct prices.";
		readonly steps: true;
	};
	readonly maxStepPercent: {
		readonly type: "percent";
		readonly label: "Largest step";
		readonly description: "The largest single rise, in percent.";
	};
};
export type RuleName = keyof typeof DESCRIPTIONS;
type RuleValue<Name extends RuleName> = RuleValues[(typeof DESCRIPTIONS)[Name]["type"]];
export type RulesInput = {
	[Name in RuleName]?: RuleValue<Name> | null;
};
export declare const POLICY_KINDS: readonly [
	"RECOMMENDED",
	"GUARANTEED",
	"DISCOUNTED",
	"FIXED",
	"STOCK_LADDER",
	"PACED_LADDER",
	"MYOPIC_OPTIMAL",
	"CUSTOM_LADDER",
	"CALENDAR"
];
export type PolicyKind = (typeof POLICY_KINDS)[number];
/** What to solve, as plain JSON. Prices are decimal strings and other money is floats, both in major units. */
export interface EvaluateInput {
	/** USD when left out. */
	currency?: string | null;
	market: MarketInput;
	policy?: PolicyInput | null;
	rules?: RulesInput | null;
	/** Sunk: it changes the margin shown and `rules.minMarginPercent`, never the best price. */
	unitCost?: string | null;
}
export interface PolicyInput {
	kind?: PolicyKind | null;
	/** DISCOUNTED: per day; tuned when left out. */
	discountRate?: number | null;
	/** DISCOUNTED: how far the price slides a day since the last sale. */
	drift?: number | null;
	/** CUSTOM_LADDER: each price holds from that stock level down to the next rung. */
	rungs?: {
		fromStock: number;
		price: string;
	}[] | null;
	/**
	 * CALENDAR: each price holds from that day until the next step. A step with `ifSoldBelow` is skipped unless less
	 * than that share of the market's stock has sold by its day.
	 */
	calendar?: {
		fromDay: number;
		price: string;
		ifSoldBelow?: number | null;
	}[] | null;
}
/** A checked input, with its defaults filled in. It is itself a valid input. */
export interface ParsedInput extends EvaluateInput {
	currency: string;
	market: Market;
	policy: PolicyInput & {
		kind: PolicyKind;
	};
	rules: RulesInput;
}
/** A state in mid-season to solve from. */
export interface Start {
	/** Counted from the season's start. */
	day: number;
	stock: number;
	/** The posted price in minor units, which a robust ladder does not undercut. Null for none. */
	price: number | null;
	/** The season's sales so far, which sharpen the market's `uncertainty`. */
	seen?: SeenSales[] | null;
	/**
	 * How many units sold before `day` are still expected back. They restock; their refunds belong to the takings
	 * before `day`, and are no part of the projection.
	 */
	comingBack?: number | null;
	/** The stock of each of the market's sizes, which sum to `stock`. Left out, sizes are taken to have sold by their shares. */
	sizes?: number[] | null;
}
export interface SolveOptions {
	start?: Start | null;
	/** Allow fractions of a minor unit, to compare with published figures. */
	unrounded?: boolean;
	/** Under uncertainty, returns or sizes: a quicker answer, good to about 1% and marked `approximate`. */
	rough?: boolean;
}
/** A value inside a message, which a screen can show in its own way: a day as a date, a field by its label. */
export interface MessageParameter {
	/** Its part in the sentence, such as `gain`. */
	name: string;
	/** MONEY, DAY, FIELD, POLICY or HINT. More may be added: leave the text of an unknown kind as it is. */
	kind: string;
	/** Major units, days from the season's start, a field's dotted path, or a policy kind. */
	value: string;
	/** Of MONEY, where the writer of the message knows it. */
	currency?: string;
	/** Its text is `message.slice(start, end)`. */
	start: number;
	end: number;
}
/** English that stands alone, and the values inside it. Messages stored by 0.1.0 have no parameters. */
export interface Message {
	message: string;
	parameters?: MessageParameter[];
}
/** One place where waiting pays. */
export interface Finding extends Message {
	code: "MARKDOWN" | "FALL_AFTER_SALE" | "SLIDE" | "CUT_AT_START";
	/** The stock left before the fall, where that decides it. */
	stock: number | null;
	/** The day of the fall, where that decides it. */
	day: number | null;
	/** The window in which arriving shoppers wait. */
	fromDay: number;
	toDay: number;
	/** The most that a shopper saves on the price by waiting here. */
	gain: number;
}
/** Worth knowing, but no part of the verdict. */
export interface Note extends Message {
	code: "IRREGULAR_CURVE" | "PRICE_UNDER_COST" | "PRICE_UNDER_SALVAGE" | "LIKELY_LEFTOVERS" | "NO_DEMAND";
}
interface Waiting {
	/** Per day. Null where no finite cost is enough. */
	requiredMonitoringCost: number | null;
	findings: Finding[];
}
/** Money is in major units. */
export interface Feasibility extends Waiting {
	/** No shopper gains by waiting. */
	robust: boolean;
	/** The largest `gain` of any finding; 0 when robust. */
	largestGain: number;
	notes: Note[];
}
/** Converts between days and expected arrivals. On the clock of arrivals, traffic is steady. */
export interface ArrivalClock {
	/** Expected arrivals over the whole season. */
	total: number;
	/** Expected arrivals from the season's start to `day`. */
	arrivalsBy: (day: number) => number;
	/** The inverse of `arrivalsBy`. Where traffic pauses, the day on which it resumes. */
	dayAt: (arrivals: number) => number;
	/** Arrivals a day on `day`. */
	rateOn: (day: number) => number;
	/** The stretches of steady traffic that make up the season. */
	slices: {
		fromDay: number;
		toDay: number;
		rate: number;
	}[];
}
export declare function createClock(market: Pick<MarketInput, "days" | "arrivalsPerDay" | "arrivalPattern">): ArrivalClock;
/** A mean, with the 10th and 90th percentiles around it. */
export interface Band {
	mean: number;
	low: number;
	high: number;
}
export interface PathPoint {
	day: number;
	stock: Band;
	/** A season that has sold out counts at its last price. */
	price: Band;
	/** Takings so far. Leftovers are not counted, even on the last day. */
	revenue: Band;
}
interface QuantileTable {
	probabilities: number[];
	revenues: number[];
	/** Whether to interpolate. Otherwise revenue takes the listed values only. */
	continuous: boolean;
}
/** How one size of a style is likely to fare. */
export interface SizeOutlook {
	/** The chance that it is out of stock at some time, even if a return brings it back. */
	runOutProbability: number;
	/** The day by which it has run out in half of all seasons. Null if it lasts in most. */
	runOutDay: number | null;
	/** At the end, late returns included. */
	expectedLeft: number;
}
interface Outcome {
	/** Includes what leftovers fetch, as do the spread and the quantiles. */
	expectedRevenue: number;
	revenueStdDev: number;
	quantiles: QuantileTable;
	expectedUnits: number;
	sellOutProbability: number;
	path: PathPoint[];
	/** Whether the stock was too large for an exact projection. */
	approximate: boolean;
	/** In the order of the market's sizes, where it has any. */
	sizes?: SizeOutlook[];
}
/** An outcome in major units, set against the best that is possible. */
export interface Projection extends Outcome {
	/** The most that any way of selling can earn on average. Null where that is not finite. */
	upperBound: number | null;
	shareOfBound: number | null;
	/** Expected revenue less the cost of all the stock. Null without a unit cost. */
	expectedMargin: number | null;
}
/** One price, in minor units, for the stock levels from `fromStock` down to `toStock`. */
export interface Rung {
	fromStock: number;
	toStock: number;
	price: number;
}
interface DatedPrices {
	/** In order of time: `prices[i]` holds from `fromDay[i]` until the next step. */
	fromDay: number[];
	prices: number[];
	/** A step with a number here is skipped unless more stock than that is left on its day. Absent if none has one. */
	ifStockAbove?: (number | null)[];
}
interface DateSchedule extends DatedPrices {
	by: "date";
}
interface PaceSchedule {
	by: "pace";
	/** Ascending. `prices[0]` is the rung wherever no step up applies. */
	prices: number[];
	/** The day on which each period starts. */
	fromDay: number[];
	/**
	 * In period i the rung is at least `prices[k + 1]` with `stepUpAt[i][k]` units or fewer; zeros are left off.
	 * No figure grows along a row or down a column, so no rung rises with stock or with time.
	 */
	stepUpAt: number[][];
}
interface StockSchedule {
	by: "stock";
	/** In selling order: `prices[i]` holds from `fromStock[i]` units down to the next rung. */
	fromStock: number[];
	prices: number[];
	/** Between sales the price slides from `prices[i]`, as far as `floors[i]`. */
	drift: {
		perDay: number;
		floors: number[];
	} | null;
}
interface TrafficSchedule {
	by: "traffic";
	days: number;
	/** The traffic still to come as each equal slice of the season starts, in sales at the lowest price. */
	trafficLeft: number[];
	/** Knots of ln(1 + traffic left), from 0 up, and of stock, from 1 up. */
	trafficKnots: number[];
	stockKnots: number[];
	/** `prices[traffic knot][stock knot]`. A short row repeats its last price. */
	prices: number[][];
	/** Whether prices are rounded to the nearest minor unit. */
	rounded: boolean;
}
interface Schedules {
	stock: StockSchedule;
	date: DateSchedule;
	pace: PaceSchedule;
	traffic: TrafficSchedule;
}
type Schedule = Schedules[keyof Schedules];
/** Everything needed to post a price, as plain JSON. Prices are in minor units. */
export interface Policy {
	kind: Exclude<PolicyKind, "RECOMMENDED">;
	/** Per day, for GUARANTEED and DISCOUNTED. */
	discountRate: number | null;
	openingPrice: number;
	/** The stock and the day it was solved from. */
	stock: number;
	startDay: number;
	/** The season's length. The last price holds after it. */
	days: number;
	/** How far the posted price may slide a day. Null where it follows the schedule down at once. */
	maxFallPerDay: number | null;
	unrounded: boolean;
	schedule: Schedule;
}
/** A solved input, as plain JSON. */
export interface Solution {
	format: 1;
	currency: string;
	/** As given: in mid-season, `start` holds the stock that was solved for. */
	market: Market;
	start: Start | null;
	policy: Policy;
	projection: Projection;
	feasibility: Feasibility;
}
/** Finds a policy's prices, projects them and checks whether anybody gains by waiting. */
export declare function solve(input: EvaluateInput, options?: SolveOptions): Solution;
export interface RobustAlternative {
	/** What was solved: the same market and rules, under RECOMMENDED. */
	input: ParsedInput;
	solution: Solution;
	/** Its expected revenue less the given plan's, in major units, if nobody waits under either. */
	revenueDifference: number;
}
/** The best robust plan to set beside one that rewards waiting. Null if the plan is robust, or none can be. */
export declare function robustAlternative(input: EvaluateInput, options?: SolveOptions): RobustAlternative | null;
/** What the rules cost in expected revenue, in major units. */
export interface RulesCost {
	/** The same kind of policy with no rules, but for a ceiling without which no price would be best. */
	revenueWithoutRules: number;
	cost: number;
	/** Each rule that is set, and what lifting it alone would gain. Null where the gain has no limit. */
	rules: {
		rule: RuleName;
		cost: number | null;
		binds: boolean;
	}[];
	/** The rule that costs most; null if none binds. */
	binding: RuleName | null;
}
/** Solves again without the rules, and without each in turn. */
export declare function rulesCost(input: EvaluateInput, options?: SolveOptions): RulesCost;
/** The rung is at least `price`, in minor units, once the stock is at or under the line. */
export interface StepUpLine {
	price: number;
	points: {
		day: number;
		stock: number;
	}[];
}
/** Lines of stock against the date, by ascending price. None for a policy that takes no notice of the pace. */
export declare function stepUpLines(solution: Solution, count?: number): StepUpLine[];
/**
 * True demand as a multiple of what was expected. Each factor is 1 when left out. It takes the place of the market's
 * `uncertainty`; returns and sizes stay.
 */
export interface TrueDemand {
	traffic?: number;
	/** Scales every shopper's value. */
	willingnessToPay?: number;
}
/** In major units. */
export interface Regret {
	expectedRevenue: number;
	/** What RECOMMENDED would earn had it known the true demand. Null where no price is best. */
	bestRevenue: number | null;
	/** The shortfall against that, and never under 0; and the same as a share of it. */
	regret: number | null;
	regretShare: number | null;
}
/** The expected revenue, in major units, of a solved policy that is kept as it is while demand differs. */
export declare function revenueUnder({ currency, market, start, policy }: Solution, demand: TrueDemand): number;
/** What keeping `solution`, solved from `input`, earns and forgoes when demand differs. */
export declare function regretUnder(input: EvaluateInput, solution: Solution, demand: TrueDemand): Regret;
type UpperSnake<Name extends string> = Name extends `${infer First}${infer Rest}` ? `${First extends Lowercase<First> ? "" : "_"}${Uppercase<First>}${UpperSnake<Rest>}` : "";
/** A formula's name as an enum spells it: CONSTANT_ELASTICITY for constantElasticity. */
export type CurveFamily = UpperSnake<FormulaName>;
declare const FIT_WARNINGS: {
	readonly ONE_PRICE: "The history has one price, so there is no curve.";
	readonly SALES_RISE_WITH_PRICE: "Sales do not fall with price, so there is no curve.";
	readonly INELASTIC: "The elasticity is 1 or less, so the history shows no best price.";
	readonly PRICE_FOLLOWS_ORDER_SIZE: "Larger orders paid less, which inflates the elasticity.";
	readonly PRICE_FOLLOWS_CALENDAR: "Price moved in step with the date or the weekday.";
	readonly UNCERTAIN: "The elasticity's interval includes 0.";
	readonly SHORT_HISTORY: "There are fewer than twelve periods.";
	readonly NO_BETTER_THAN_IGNORING_PRICE: "Price did not help to predict held-out periods.";
	readonly EXTREME_CURVE: "The curve is too steep or too flat to price by.";
	readonly OUTSIDE_PRICES_SEEN: "A ladder leaves the prices in the history.";
};
export type FitWarningCode = keyof typeof FIT_WARNINGS;
/** A stretch of time in which a product was on sale at about one price. */
export interface SalesPeriod {
	/** The period's start: days since 1970-01-01, or since period zero where periods are only numbered. */
	day: number;
	/** How many days of the period the product was in stock. */
	days: number;
	/** False for numbered periods, which have no weekday. */
	dated: boolean;
	/** In major units. */
	price: number;
	units: number;
}
/** `count` order lines of the same day, price and size. */
export interface OrderLines {
	day: number;
	price: number;
	quantity: number;
	count: number;
}
/** Gaps and days out of stock are left out of `periods`; a day on sale without a sale is a period of zero units. */
export interface SalesHistory {
	periods: SalesPeriod[];
	orders?: OrderLines[];
	/** Where the history has returns. The units of `periods` are net of them. */
	returns?: ReturnRate | null;
}
/** The share of units sold that come back, and the mean days until they do. */
export interface ReturnRate {
	share: number;
	days: number;
}
/** What a curve rests on, where that is not the product's own sales alone. */
export interface FitBasis {
	source: "SALES_AND_GROUP" | "LIKE_GROUP" | "LIKE_ANOTHER" | "SELL_THROUGH";
	description: string;
}
export interface FitOptions {
	/** Chosen by cross-validation when left out. */
	family?: CurveFamily | null;
	/** Allow for weekday and trend. True when left out. */
	controls?: boolean | null;
}
export interface FitWarning extends Message {
	code: FitWarningCode;
}
/** Traffic and a curve together: the part of a market that sales data can supply. */
export interface Demand {
	arrivalsPerDay: number;
	curve: DemandCurveInput;
}
interface PriceResponse {
	family: CurveFamily;
	/** The logarithm of units a day at the mean price, averaged over weekdays and trend. */
	level: number;
	elasticity: number;
	/** The third parameter of the families that have one. */
	shape: number;
	/** Of level, elasticity and shape, in that order. */
	covariance: number[][];
	/** How many standard errors make half of a 95% interval. */
	reach: number;
}
interface HeldOutError {
	periods: number;
	error: number;
	errorIgnoringPrice: number;
}
export interface DemandFit {
	format: 1;
	family: CurveFamily;
	/** At the mean price; positive when demand falls with price. */
	elasticity: number;
	elasticityLow: number;
	elasticityHigh: number;
	/** Null where the history supports no curve; `warnings` says why. */
	demand: Demand | null;
	warnings: FitWarning[];
	meanPrice: number;
	lowestPrice: number;
	highestPrice: number;
	periods: number;
	/** The variance of sales as a multiple of what Poisson sales would have. */
	dispersion: number;
	/** Relative traffic from Monday to Sunday, averaging 1. Null where weekdays were not allowed for. */
	weekdayFactors: number[] | null;
	/** Growth in sales over 30 days at an unchanged price. Null where no trend was allowed for. */
	monthlyTrend: number | null;
	/** Null where the history is too short to hold any of it out. */
	heldOut: HeldOutError | null;
	/** The held-out error of each family tried. */
	candidates: {
		family: CurveFamily;
		error: number;
	}[];
	response: PriceResponse;
	/** Where the family was chosen: the others that the history cannot rule out. Intervals span them too. */
	rivals: PriceResponse[];
	/** The standard deviation of the logarithm of a season's sales, beyond luck. Fits made by 0.1.0 have none. */
	seasonError?: number;
	/** The variance of a single day's traffic, relative to its mean. Over n days it is an nth of this. */
	scatter?: number;
	returns?: ReturnRate | null;
	basis?: FitBasis;
}
/** Expected sales at a price, with a 95% interval for that expectation. Single weeks scatter more widely. */
export interface BandPoint {
	price: number;
	unitsPerWeek: number;
	low: number;
	high: number;
}
/** The fitted curve with its band, over the prices seen and a little beyond. Empty where the fit has no curve. */
export declare function demandBand(fit: DemandFit): BandPoint[];
/** "About so many a week at this price", twice. Prices are in major units. */
export interface EstimatesInput {
	estimates: {
		price: number;
		unitsPerWeek: number;
	}[];
	/** EXPONENTIAL when left out. */
	family?: CurveFamily | null;
}
/** The demand that passes through two estimates of sales, for a product with no history. */
export declare function demandFromEstimates(input: EstimatesInput): Demand & {
	elasticity: number;
};
/** The periods that a fit uses, in time order: the latest of those in which the product was on sale at a price. */
export declare function fittedPeriods({ periods }: SalesHistory): SalesPeriod[];
/** Fits a demand curve to a sales history by maximum likelihood. Weak data give warnings, and at worst no curve. */
export declare function fitDemand(history: SalesHistory, options?: FitOptions): DemandFit;
/** All that a fit gives a market. Its traffic is before returns, where the fit's own is after them. */
export interface FittedMarket extends Demand {
	uncertainty: {
		traffic: number;
		willingnessToPay: number;
	};
	returns: ReturnRate | null;
}
/** Null where the fit has no curve. */
export declare function marketOfFit(fit: DemandFit): FittedMarket | null;
export interface ForecastStep {
	days: number;
	/** In major units. */
	price: number;
}
/** Total units. Eight times in ten the truth lies between `unitsLow` and `unitsHigh`. */
export interface Forecast {
	units: number;
	unitsLow: number;
	unitsHigh: number;
}
/** Demand in the days right after the history, at these prices in turn, with stock to spare. Net of returns. */
export declare function forecastSales(fit: DemandFit, steps: readonly ForecastStep[]): Forecast;
type Seen = Pick<DemandFit, "highestPrice">;
type Priced = Pick<EvaluateInput, "policy" | "rules" | "unitCost"> & {
	currency: string;
};
/** The input with the cap as its `maxPrice`, unless it has one already or lists its own prices. */
export declare function withPriceCap<Input extends Priced>(input: Input, fit: Seen): Input;
/** In major units. */
export interface RevenueRange {
	revenueLow: number;
	revenueHigh: number;
	/** The fit's own, and one more if the policy leaves the prices seen. */
	warnings: FitWarning[];
}
/** The fit's own warnings, and one more if the policy leaves the prices seen. With `input`, it says when the cap binds. */
export declare function planWarnings(fit: DemandFit, solution: Solution, input?: ParsedInput): FitWarning[];
/**
 * The expected revenue of a policy solved from a fit, with its prices kept and demand at each end of the fit's 95%
 * interval. Level, slope and shape reach revenue through demand at the prices charged, so the interval is taken
 * at the mean price paid.
 */
export declare function fitRevenueRange(fit: DemandFit, solution: Solution, input?: ParsedInput): RevenueRange;
export interface CurvePoint {
	/** In major units. */
	price: number;
	/** The share of shoppers who would pay it. */
	share: number;
	/** At the season's average traffic, with no limit on stock. */
	unitsPerWeek: number;
}
/**
 * Points for a chart of the demand curve, by ascending price. Without a range they run from 0 to where demand
 * is well under what the stock needs. A drawn curve's own points are among them.
 */
export declare function curvePoints(marketInput: MarketInput, range?: {
	from?: number | null;
	to?: number | null;
}): CurvePoint[];
/** Demand as a multiple of the forecast: its mean, and the range that holds it eight times in ten. */
export interface DemandIndex {
	estimate: number;
	low: number;
	high: number;
}
/**
 * How fast a season sells at the prices posted, as a multiple of what its market forecast for them. With doubt about
 * traffic alone, that is the traffic factor. `price`, in minor units, stands in until some price has been on offer.
 */
export declare function demandIndex({ market, currency }: {
	market: Market;
	currency: string;
}, seen: readonly SeenSales[], price: number): DemandIndex | null;
/** Its message is a sentence that stands alone and names the field. */
export interface InputProblem extends Message {
	/** Where the fault is, from the root of the input: `['market', 'curve', 'uniform', 'min']`. */
	path: (string | number)[];
	code: "INVALID" | "TOO_LARGE";
}
/** Input that cannot be priced, with every reason that was found. */
export declare class InputError extends Error {
	name: string;
	readonly problems: InputProblem[];
	constructor(problems: InputProblem[]);
}
/** A numerical method did not reach its tolerance. Thrown in place of a doubtful answer. */
export declare class SolverError extends Error {
	name: string;
}
/** "19.99" to 1999, exactly. Throws an InputError at `path` rather than round or accept a negative amount. */
export declare function parseAmount(text: string, currency: string, path?: InputProblem["path"]): number;
/** 1999 to "19.99", with the currency's own decimals. */
export declare function formatAmount(minor: number | bigint, currency: string): string;
export declare const CURRENCIES: readonly string[];
export declare function isCurrency(code: string): boolean;
export declare function currencyDecimals(currency: string): number;
/** 100 for USD, 1 for JPY, 1,000 for KWD. */
export declare function minorPerMajor(currency: string): number;
export interface Evidence {
	/** At each of the grid's elasticities. Flat where the history misleads. */
	logLikelihood: number[];
	/** Why the history cannot be believed about price. */
	misleads: "PRICE_FOLLOWS_ORDER_SIZE" | "SALES_RISE_WITH_PRICE" | null;
	/** The history fixes its elasticity well enough to have nothing to gain from others. */
	standsAlone: boolean;
	dispersion: number;
	meanPrice: number;
	highestPrice: number;
	units: number;
	days: number;
	returns: ReturnRate | null;
}
/** For a worker thread, which takes many at a time. */
export declare function weighHistories(histories: readonly SalesHistory[]): (Evidence | null)[];
interface Group {
	/** How many of them have sales. */
	members: number;
	/** Of each hypothesis about μ and τ, up to a constant. */
	logPosterior: number[];
	/** Their prices moved enough to say more than the prior did. */
	informed: boolean;
	/** What the median member sells at its highest price, and the standard deviation of the logarithm among them. */
	sales: {
		unitsPerDay: number;
		spread: number;
	} | null;
	returns: ReturnRate | null;
}
export declare function poolEvidence(members: readonly Evidence[]): Group;
/** A group as a sentence names it: "the collection Knitwear". */
export interface NamedGroup extends Group {
	name: string;
}
/** Fits the rate of sales to a history, with an elasticity that is shrunk towards its group's. */
export declare function fitInGroup(history: SalesHistory, own: {
	evidence: Evidence;
	pooled: boolean;
}, group: NamedGroup): DemandFit;
/** At its own list price it sells as the group's median member does at full price. Null if none of them has sold. */
export declare function fitLikeGroup(listPrice: number, group: NamedGroup): DemandFit | null;
/** At its own list price it sells as `model` does at its own. Null if the model has no curve. */
export declare function fitLikeAnother(listPrice: number, model: {
	name: string;
	fit: DemandFit;
	listPrice: number | null;
}): DemandFit | null;
/** Demand at the list price, net of returns, is `share` of the stock over the season. */
export declare function fitToSellThrough(listPrice: number, { share, stock, days }: {
	share: number;
	stock: number;
	days: number;
}, group: NamedGroup): DemandFit;
/** Checks an input without solving it, and fills in its defaults. Throws an InputError. */
export declare function parseEvaluateInput(input: unknown): ParsedInput;
/** The least revenue, in major units, that is not exceeded with that probability. */
export declare function revenueQuantile(solution: {
	projection: {
		quantiles: QuantileTable;
	};
}, probability: number): number;
/** Days count from the season's start; prices are in minor units. */
export interface SellingState {
	stock: number;
	day: number;
	/** The price posted at the last stock movement, and its day. Null before any. */
	lastPrice?: number | null;
	lastPriceDay?: number | null;
	/** Null before the first sale. */
	lastSaleDay?: number | null;
}
/** The price that shoppers see. Over any interval it slides by less than its rate allows plus one minor unit. */
export declare function postedPrice(policy: Policy, state: SellingState): number;
/** The rungs on that day, in selling order, covering every stock level. None when sold out. */
export declare function rungsOn(policy: Policy, day?: number): Rung[];
export interface PriceChange {
	day: number;
	price: number;
}
/** When the posted price next changes if no stock moves, and to what. Null if it holds for good. */
export declare function nextPriceChange(policy: Policy, state: SellingState): PriceChange | null;
/** What sets a price from one change of stock to the next. Days count from the season's start. */
export interface Shelf {
	/** Units on hand. For those in carts, see `priceWithHolds`. */
	readonly stock: number;
	/** The price posted just after the last change, in minor units, and its day. */
	readonly lastPrice: number | null;
	readonly lastPriceDay: number;
	readonly lastSaleDay: number | null;
	/** A lower stock whose rung still applies: see `levelToKeep`. */
	readonly keptLevel: number | null;
}
interface StockChange {
	day: number;
	stock: number;
	/** Whether a shopper bought units, as opposed to a return or a count. */
	taken: boolean;
}
/**
 * The policy as it is posted. A robust policy may hold falls that are slow enough only on average. They are posted
 * as slides, so that the promise holds in every season and not just in the average one.
 */
export declare function postingPolicy(solution: {
	policy: Policy;
	currency: string;
	market: Pick<Market, "monitoringCost">;
	feasibility: {
		robust: boolean;
	};
}): Policy;
/** The shelf as the season opens. `floor` is a price that was promised before, in minor units. */
export declare function openShelf(policy: Policy, stock?: number, floor?: number): Shelf;
/** The posted price on any day from the last change on, if nothing changes meanwhile. */
export declare function shelfPrice(policy: Policy, shelf: Shelf, day: number): number;
/** Every change of stock goes through here, which is what keeps the promise. */
export declare function afterStockChange(policy: Policy, shelf: Shelf, change: StockChange): Shelf;
interface Customers {
	/** The share of shoppers who weigh waiting against buying now. */
	strategicShare: number;
	/** The mean rate a day at which a waiting shopper's value fades. */
	valueDecay: number;
	/** Its standard deviation between shoppers, as a multiple of its mean. */
	valueDecaySpread: number;
	/** From -1 to 1: how closely it follows the shopper's value. */
	valueDecayCorrelation: number;
	/** The mean cost of watching the price for a day. */
	monitoringCost: number;
	/** The cost that every shopper has. Only the part above it varies. */
	minMonitoringCost: number;
	/** The standard deviation of the part that varies, as a multiple of that part's mean. */
	monitoringCostSpread: number;
	monitoringCostCorrelation: number;
}
export interface SimulationInput {
	/** How many seasons to play. */
	runs: number;
	seed: number;
	customers?: {
		[Field in keyof Customers]?: number | null;
	} | null;
}
interface ParsedSimulationInput extends SimulationInput {
	customers: Customers;
}
/** Work is counted in the time that one shopper who does not wait takes to simulate. */
export declare const SIMULATION_LIMITS: {
	readonly runs: 1000000;
	/** Shoppers drawn in one season, all of whom may be waiting in memory at once. */
	readonly customersPerSeason: 5000000;
	/** The search for beliefs, which cannot be shared between threads. */
	readonly beliefWork: 1000000000;
	readonly work: 20000000000;
};
/** Checks an input and fills in its defaults. Throws an InputError whose paths start with `root`. */
export declare function parseSimulationInput(input: unknown, ...root: string[]): ParsedSimulationInput;
type Beliefs = Map<number, Float64Array>;
interface Stage {
	currency: string;
	market: Market;
	/** As it is posted. */
	policy: Policy;
	/** What was known when a policy was solved in mid-season. */
	start?: Start | null;
	customers: Customers;
	seed: number;
	/** In minor units. Shoppers who would not pay it are never drawn. */
	lowestPrice: number;
	/** The fastest mean fall a day that the feasibility check worked out, in minor units; Infinity for none. */
	checkedFall: number;
}
interface Equilibrium {
	beliefs: Beliefs;
	/** How many times beliefs were tried. 0 where nobody wanted to wait given that nobody else did. */
	rounds: number;
	/** What a strategic shopper would gain on average by choosing afresh, in minor units. */
	remainingGain: number;
}
/** Money is in major units, and revenue includes what leftovers fetch. */
export interface SimulationResult {
	format: 1;
	runs: number;
	meanRevenue: number;
	standardError: number;
	revenueStdDev: number;
	/** Revenue at each whole percentile, from the worst season to the best. */
	percentiles: number[];
	meanUnits: number;
	sellOutShare: number;
	/** Of the units sold, the share bought after waiting. */
	waitedShare: number;
	/** Shoppers a season who chose to wait, whether or not they got a unit. */
	meanWaiters: number;
	/** Shoppers drawn over all the runs. */
	customers: number;
	/** Null where there was nothing to iterate, because nobody wanted to wait. */
	beliefs: {
		rounds: number;
		remainingGain: number;
		settled: boolean;
	} | null;
	warnings: string[];
}
/** The revenue that this share of the simulated seasons did not exceed. */
export declare function simulatedQuantile({ percentiles }: SimulationResult, probability: number): number;
interface Counts {
	/** Shoppers drawn. */
	customers: number;
	/** Shoppers who chose to wait, whether or not they got a unit. */
	waiters: number;
	/** Net of returns. */
	units: number;
	returned?: number;
	/** Before returns. */
	unitsAfterWaiting: number;
	sellOuts: number;
}
export interface SimulationOptions {
	/** Refuse more work than this, at once. */
	maxWork?: number;
	/** Draw shoppers down to this price in minor units, so that policies with different prices meet the same ones. */
	lowestPrice?: number;
}
/** A simulation that is ready to play. It can be sent to other threads by structured cloning. */
export interface SimulationPlan {
	stage: Stage;
	runs: number;
	runsPerBlock: number;
	blocks: number;
	equilibrium: Equilibrium | null;
	/** The exact spread without waiting, which stands in where one run can show none. */
	projectedSpread: number;
}
export interface SimulationBlock {
	/** Of each run, in major units. */
	revenues: Float64Array;
	counts: Counts;
}
/** Checks a simulation without playing it, and returns its cost in shoppers who do not wait. */
export declare function simulationWork(solution: Solution, input: SimulationInput, options?: SimulationOptions): number;
/** Finds what strategic shoppers believe. The blocks can then be played anywhere, in any order. */
export declare function planSimulation(solution: Solution, input: SimulationInput, options?: SimulationOptions): SimulationPlan;
export declare function simulateBlock(simulation: SimulationPlan, block: number): SimulationBlock;
/** `blocks` are all of the simulation's blocks, in order. */
export declare function summariseSimulation(simulation: SimulationPlan, blocks: readonly SimulationBlock[]): SimulationResult;
/** Plays seeded seasons under a solved policy, on this thread. */
export declare function simulate(solution: Solution, input: SimulationInput, options?: SimulationOptions): SimulationResult;
/** How a challenger stands against a benchmark as more shoppers look ahead. */
export interface BreakEven {
	/** The lowest strategic share at which the two earn the same. Null where one leads throughout. */
	strategicShare: number | null;
	/** Whether the challenger earns more when nobody waits. */
	leadsWithoutWaiting: boolean;
	/** In a merchandiser's words. */
	message: string;
	/** Expected revenues at evenly spaced shares. */
	points: {
		strategicShare: number;
		revenue: number;
		benchmarkRevenue: number;
	}[];
}
/**
 * Finds the strategic share at which a challenger, such as a markdown calendar, earns the same as a benchmark for the same
 * market. The input's own share is ignored. Each revenue is the exact projection plus the simulated change that
 * waiting makes on the same shoppers, which cancels most of the noise.
 */
export declare function breakEven(challenger: Solution, benchmark: Solution, input: SimulationInput, { maxWork }?: Pick<SimulationOptions, "maxWork">): BreakEven;
type Standing = "BENCHMARK" | "EARNS_MORE" | "EARNS_LESS" | "TOO_CLOSE_TO_CALL";
export interface ComparedPolicy {
	result: SimulationResult;
	/** Mean revenue above the benchmark's, season by season. */
	difference: number;
	/** Its standard error, which is far smaller than either policy's own because both meet the same shoppers. */
	differenceError: number;
	standing: Standing;
}
export interface Comparison {
	/** The index of the policy that the others are measured against. */
	benchmark: number;
	policies: ComparedPolicy[];
}
/** Simulates policies that were solved for one market, on the same random shoppers. */
export declare function comparePolicies(solutions: readonly Solution[], input: SimulationInput, { maxWork }?: Pick<SimulationOptions, "maxWork">): Comparison;
/** A simulated shop through one season. Give it the policy as posted: see `postingPolicy`. */
export declare class Till {
	private readonly tag;
	/** The day of the tag's price. A shopper who buys has just asked for it. */
	private pricedDay;
	/** In minor units, net of refunds. */
	takings: number;
	constructor(policy: Policy);
	get stock(): number;
	priceOn(day: number): number;
	sell(day: number, price: number): void;
	takeBack(day: number, refund: number): void;
}
/** Input beyond these is refused at once with TOO_LARGE. */
export declare const LIMITS: {
	readonly stock: 1000000;
	readonly days: 3660;
	readonly arrivalsPerDay: 1000000000000;
	readonly arrivalSlices: 3660;
	readonly curvePoints: 200;
	readonly rungs: 10000;
	readonly calendarSteps: 366;
	readonly priceEndings: 100;
	readonly allowedPrices: 1000;
	readonly sizes: 250;
	/** Standard deviations of factors whose mean is 1. */
	readonly trafficUncertainty: 2;
	readonly willingnessToPayUncertainty: 1;
	readonly returnShare: 0.95;
	/** Prices in a mid-season start's record of sales. */
	readonly seenPrices: 1000;
	/** For money in the model, such as a curve's mean, in major units. */
	readonly modelAmount: 1000000000000;
	/** For prices, in minor units. Every integer up to it is exact in a double. */
	readonly minorUnits: 1000000000000000;
};

export {};
