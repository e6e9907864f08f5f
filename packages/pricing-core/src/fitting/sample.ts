import { crossProduct, dot, invert, times } from './matrix.ts';
import type { SalesPeriod } from './types.ts';

/** One period, as the regression sees it. */
export interface Observation {
  units: number;
  days: number;
  /** The price over the history's mean price. */
  ratio: number;
  /** A constant 1, then the trend, then Tuesday to Sunday, as far as those are allowed for. */
  controls: number[];
}

export interface Controls {
  trend: boolean;
  weekday: boolean;
}

export interface Sample {
  observations: Observation[];
  controls: Controls;
  /** The days from the first period to the last, over which the trend runs from -0.5 to 0.5. */
  span: number;
  /** The share of the variation in price that the controls asked for would explain. */
  confounding: number;
}

const NO_CONTROLS: Controls = { trend: false, weekday: false };
const PERIODS_FOR_TREND = 8;
const PERIODS_FOR_WEEKDAY = 21;
/** Past this share, the effect of price cannot be told from that of the calendar at all. */
export const INSEPARABLE = 0.999;

/** Monday is 0; day 0 was a Thursday. */
function weekdayOf(day: number): number {
  return (((Math.floor(day) + 3) % 7) + 7) % 7;
}

function supportedControls(periods: readonly SalesPeriod[]): Controls {
  // Weeks with one day in stock look like single days. They all start on one weekday, which gives them away.
  const daily = periods.filter(isOneDay);
  return {
    trend: periods.length >= PERIODS_FOR_TREND,
    weekday: daily.length >= PERIODS_FOR_WEEKDAY && new Set(daily.map(({ day }) => weekdayOf(day))).size > 1,
  };
}

function isOneDay(period: SalesPeriod): boolean {
  return period.dated && period.days <= 1;
}

function explainedByControls(observations: readonly Observation[]): number {
  const rows = observations.map(({ controls }) => controls);
  const prices = observations.map(({ ratio }) => Math.log(ratio));
  const ones = prices.map(() => 1);
  const [moments = []] = crossProduct(
    prices.map((price) => [price]),
    rows,
    ones,
  );
  const explained = dot(moments, times(invert(crossProduct(rows, rows, ones)), moments));
  const byMean = dot(prices, ones) ** 2 / prices.length;
  const total = dot(prices, prices) - byMean;
  return total > 0 ? (explained - byMean) / total : 0;
}

/** `periods` are in time order. Controls that the history cannot support are left out. */
export function toSample(periods: readonly SalesPeriod[], meanPrice: number, wantControls: boolean): Sample {
  const first = periods[0]?.day ?? 0;
  const span = Math.max((periods.at(-1)?.day ?? 0) - first, 1);
  const observe = (controls: Controls): Observation[] =>
    periods.map((period) => {
      const row = [1];
      if (controls.trend) row.push((period.day - first) / span - 0.5);
      for (let weekday = 1; controls.weekday && weekday < 7; weekday++) {
        row.push(isOneDay(period) ? Number(weekdayOf(period.day) === weekday) : 1 / 7);
      }
      return { units: period.units, days: period.days, ratio: period.price / meanPrice, controls: row };
    });

  const controls = wantControls ? supportedControls(periods) : NO_CONTROLS;
  const observations = observe(controls);
  const confounding = explainedByControls(observations);
  if (confounding < INSEPARABLE) return { observations, controls, span, confounding };
  return { observations: observe(NO_CONTROLS), controls: NO_CONTROLS, span, confounding };
}
