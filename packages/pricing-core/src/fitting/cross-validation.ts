import type { FittingForm } from '../market/curves/curve-definition.ts';
import { CURVE_FAMILIES, FAMILIES, IGNORING_PRICE, relativeLogShare } from './families.ts';
import { deviance, type Estimate, expectedUnits, maximiseLikelihood } from './likelihood.ts';
import type { Observation } from './sample.ts';
import { type Block, toBlocks } from './season-error.ts';
import type { CurveFamily, DemandFit } from './types.ts';
import { averageLevel } from './uncertainty.ts';

interface Fold {
  known: Observation[];
  heldOut: Observation[];
}

export interface Choice extends Pick<DemandFit, 'family' | 'heldOut' | 'candidates'> {
  beatsIgnoringPrice: boolean;
  /** Of each family tried. The winner's alone would flatter it, since it was chosen on the same periods. */
  blocks: Block[][];
}

/** Where the folds begin and end, as shares of the history. Each is predicted from everything before it. */
const CUTS = [0.4, 0.55, 0.7, 0.85, 1];
/** The deviance, in units of the dispersion, by which a third parameter must win to be worth having. */
const COST_OF_SHAPE = 1;

/** A family must beat one that is preferred to it by this much, or rounding would choose between equals. */
const TIE = 1e-3;
/** Prices within this ratio of each other count as one. */
const SAME_PRICE = 1.001;
/** A fold needs this many more periods than it has controls: one each for elasticity and shape, and one to spare. */
const PERIODS_BEYOND_CONTROLS = 3;

export function countPrices(observations: readonly Observation[]): number {
  let count = 0;
  let last = 0;
  for (const ratio of Float64Array.from(observations, (observation) => observation.ratio).sort()) {
    if (ratio <= last * SAME_PRICE) continue;
    count++;
    last = ratio;
  }
  return count;
}

export function cutsOf(observations: readonly Observation[]): Fold[] {
  const ends = CUTS.map((share) => Math.round(share * observations.length));
  return ends
    .slice(1)
    .map((end, i) => ({ known: observations.slice(0, ends[i]), heldOut: observations.slice(ends[i], end) }));
}

/** Folds whose past holds one price, or no sale, can teach no curve and are left out. */
function foldsOf(observations: readonly Observation[]): Fold[] {
  const fewest = (observations[0]?.controls.length ?? 0) + PERIODS_BEYOND_CONTROLS;
  return cutsOf(observations)
    .filter(({ known, heldOut }) => known.length >= fewest && heldOut.length > 0)
    .filter(({ known }) => countPrices(known) > 1 && known.some(({ units }) => units > 0));
}

/** As a forecast does it: from the average level, with neither trend nor weekday carried forward. */
function forecastBlocks(estimate: Estimate, { known, heldOut }: Fold): Block[] {
  const { level } = averageLevel(estimate, known);
  const response = relativeLogShare(estimate.family, estimate.elasticity, estimate.shape);
  return toBlocks(known, heldOut, ({ days, ratio }) => days * Math.exp(level + response(ratio)));
}

function validate(family: FittingForm, folds: readonly Fold[]) {
  const observations = folds.flatMap(({ heldOut }) => heldOut);
  const estimates = folds.map(({ known }) => maximiseLikelihood(family, known, countPrices(known) > 2));
  const predicted = folds.flatMap(({ heldOut }, i) => expectedUnits(estimates[i], heldOut));
  const missed = observations.reduce((sum, { units }, i) => sum + Math.abs(units - predicted[i]), 0);
  const sold = observations.reduce((sum, { units }) => sum + units, 0);
  return {
    estimates,
    periods: observations.length,
    error: missed / (sold || 1),
    deviance: deviance(observations, predicted),
  };
}

/** Picks the family that best predicts later sales from earlier ones, or just scores the one that was asked for. */
export function chooseFamily(
  observations: readonly Observation[],
  asked: CurveFamily | null | undefined,
): Choice {
  const folds = foldsOf(observations);
  if (folds.length === 0) {
    return {
      family: asked ?? 'EXPONENTIAL',
      heldOut: null,
      candidates: [],
      beatsIgnoringPrice: true,
      blocks: [],
    };
  }

  // Every family passes through two prices equally well, so two prices cannot choose between them.
  const open = countPrices(observations) > 2 ? CURVE_FAMILIES : ['EXPONENTIAL' as const];
  const scores = (asked ? [asked] : open).map((family) => ({ family, ...validate(FAMILIES[family], folds) }));
  const dispersion = Math.max(Math.min(...scores.map((score) => score.deviance / score.periods)), 1);
  const loss = (score: (typeof scores)[number]) =>
    score.deviance / dispersion + (FAMILIES[score.family].shape ? COST_OF_SHAPE : 0);
  const best = scores.reduce((leader, score) => (loss(score) < loss(leader) - TIE ? score : leader));
  const baseline = validate(IGNORING_PRICE, folds);
  return {
    family: best.family,
    heldOut: { periods: best.periods, error: best.error, errorIgnoringPrice: baseline.error },
    candidates: scores.map(({ family, error }) => ({ family, error })),
    beatsIgnoringPrice: best.deviance < baseline.deviance,
    blocks: scores.map(({ estimates }) => folds.flatMap((fold, i) => forecastBlocks(estimates[i], fold))),
  };
}
