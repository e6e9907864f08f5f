// Within a group, ln(elasticity) is normal with an unknown centre μ and spread τ. Each member's likelihood L gives
//
//     P(μ, τ | all) ∝ P(μ, τ) × Π over members of Σ over e of L(e) P(e | μ, τ)
//
// and a member's belief is its own L(e) times P(e | the others). So weak evidence is pulled far towards the group, and
// strong evidence hardly at all.
import { dot } from '../fitting/matrix.ts';
import type { ReturnRate } from '../fitting/types.ts';
import type { Evidence } from './evidence.ts';
import { ELASTICITIES, LOG_ELASTICITIES, moments, toWeights } from './grid.ts';

/** What a group of products, such as a collection, has in common. */
export interface Group {
  /** How many of them have sales. */
  members: number;
  /** Of each hypothesis about μ and τ, up to a constant. */
  logPosterior: number[];
  /** Their prices moved enough to say more than the prior did. */
  informed: boolean;
  /** What the median member sells at its highest price, and the standard deviation of the logarithm among them. */
  sales: { unitsPerDay: number; spread: number } | null;
  returns: ReturnRate | null;
}

export interface Belief {
  elasticity: number;
  standardError: number;
  /** The ends of the 95% interval. */
  low: number;
  high: number;
}

/** Before any evidence μ is normal around ln 2, so that 95% of groups lie between 0.75 and 5.3. */
export const USUAL_ELASTICITY = 2;
const CENTRE_DOUBT = 0.5;
/** The values of τ that are weighed. Its prior is lognormal, with this median and spread. */
const SPREADS = [0.1, 0.14, 0.2, 0.28, 0.4, 0.56, 0.8];
const [USUAL_SPREAD, SPREAD_DOUBT] = [0.3, 0.6];
/** A group is informed once its evidence has cut the doubt about μ to this. */
const INFORMED = 0.7 * CENTRE_DOUBT;
const TAIL = 0.025;
/** Keeps a logarithm finite where a hypothesis and a history rule each other out. */
const TINY = 1e-300;
/** A normal distribution's quartiles are this many standard deviations apart. */
const QUARTILE_SPAN = 1.349;

interface Hypothesis {
  centre: number;
  logPrior: number;
  weights: number[];
}

let table: Hypothesis[] | undefined;

function hypotheses(): Hypothesis[] {
  return (table ??= LOG_ELASTICITIES.flatMap((centre) =>
    SPREADS.map((spread) => ({
      centre,
      logPrior:
        -(((centre - Math.log(USUAL_ELASTICITY)) / CENTRE_DOUBT) ** 2) / 2 -
        (Math.log(spread / USUAL_SPREAD) / SPREAD_DOUBT) ** 2 / 2,
      weights: toWeights(LOG_ELASTICITIES.map((value) => -(((value - centre) / spread) ** 2) / 2)),
    })),
  ));
}

function support({ logLikelihood }: Evidence): number[] {
  const likelihood = toWeights(logLikelihood);
  return hypotheses().map(({ weights }) => Math.log(dot(weights, likelihood) + TINY));
}

function typicalSales(members: readonly Evidence[], elasticity: number): Group['sales'] {
  if (members.length === 0) return null;
  const logRates = members
    .map(
      ({ units, days, meanPrice, highestPrice }) =>
        Math.log(units / days) - elasticity * Math.log(highestPrice / meanPrice),
    )
    .sort((a, b) => a - b);
  const at = (share: number) => {
    const place = share * (logRates.length - 1);
    return (logRates[Math.floor(place)] + logRates[Math.ceil(place)]) / 2;
  };
  return { unitsPerDay: Math.exp(at(0.5)), spread: (at(0.75) - at(0.25)) / QUARTILE_SPAN };
}

/** Averaged by units, over the members that have a rate, if at least half of the units are theirs. */
function typicalReturns(members: readonly Evidence[]): ReturnRate | null {
  const rates = members.flatMap(({ returns, units }) => (returns ? [{ ...returns, units }] : []));
  const unitsOf = (some: readonly { units: number }[]) => some.reduce((sum, { units }) => sum + units, 0);
  if (rates.length === 0 || unitsOf(rates) < unitsOf(members) / 2) return null;
  const mean = (part: keyof ReturnRate) =>
    rates.reduce((sum, rate) => sum + rate[part] * rate.units, 0) / unitsOf(rates);
  return { share: Number(mean('share').toFixed(2)), days: Math.round(mean('days')) };
}

export function poolEvidence(members: readonly Evidence[]): Group {
  const logPosterior = hypotheses().map(({ logPrior }) => logPrior);
  for (const member of members) support(member).forEach((value, i) => (logPosterior[i] += value));
  const centre = moments(
    toWeights(logPosterior),
    hypotheses().map((hypothesis) => hypothesis.centre),
  );
  return {
    members: members.length,
    logPosterior,
    informed: centre.spread < INFORMED,
    sales: typicalSales(members, Math.exp(centre.mean)),
    returns: typicalReturns(members),
  };
}

/** The elasticity of one product. If it was among those pooled, its evidence is taken out first, to count only once. */
export function believe(group: Group, own?: { evidence: Evidence; pooled: boolean }): Belief {
  const counted = own?.pooled ? support(own.evidence) : null;
  const chances = toWeights(group.logPosterior.map((value, i) => value - (counted?.[i] ?? 0)));
  const weights = toWeights(
    ELASTICITIES.map((_, i) => {
      const prior = hypotheses().reduce(
        (sum, hypothesis, h) => sum + chances[h] * hypothesis.weights[i],
        TINY,
      );
      return Math.log(prior) + (own?.evidence.logLikelihood[i] ?? 0);
    }),
  );
  const quantile = (chance: number) => {
    let left = chance;
    return ELASTICITIES[weights.findIndex((weight) => (left -= weight) <= 0)];
  };
  const { mean, spread } = moments(weights, ELASTICITIES);
  return {
    elasticity: mean,
    standardError: spread,
    low: Math.min(quantile(TAIL), mean),
    high: Math.max(quantile(1 - TAIL), mean),
  };
}
