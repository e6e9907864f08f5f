/** The market of Chen and Farias's Table 2. Values are exponential with mean 1, so the best reserve price is 1. */
export interface AuctionMarket {
  stock: number;
  days: number;
  arrivalsPerDay: number;
  valueDecay: number;
  monitoringCost: number;
}

export interface AuctionRevenue {
  /** Each winner counted at her bid less the reserve, as the paper's table does. */
  virtualSurplus: number;
  /** What winners would pay: the reserve, or the first losing bid. */
  takings: number;
}

const RESERVE = 1;
/** Fewer than e⁻⁴⁰ of shoppers bid more. */
const HIGHEST_BID = 40;
const PANELS = 120;

/** Gauss and Legendre's three-point rule on equal panels. */
function integrate(f: (x: number) => number, from: number, to: number): number {
  const half = (to - from) / PANELS / 2;
  const offset = half * Math.sqrt(0.6);
  let sum = 0;
  for (let panel = 0; panel < PANELS; panel++) {
    const middle = from + (2 * panel + 1) * half;
    sum += 5 * f(middle - offset) + 8 * f(middle) + 5 * f(middle + offset);
  }
  return (sum * half) / 9;
}

/** For a Poisson number of bids: how many win on average, and the chance that any loses. */
function allocate(bids: number, stock: number): { winners: number; someoneLoses: number } {
  let chance = Math.exp(-bids);
  let more = -Math.expm1(-bids);
  let winners = 0;
  for (let count = 1; count <= stock; count++) {
    winners += more;
    chance *= bids / count;
    more -= chance;
  }
  return { winners, someoneLoses: more };
}

/**
 * The expected revenue of one auction at the season's end, held by a seller who wrongly takes shoppers to be
 * patient. After a wait w a shopper bids v·exp(−αw) − θw. The bids above any level are a Poisson count, so both
 * measures are integrals over that level, with no sampling.
 */
export function auctionRevenue(market: AuctionMarket): AuctionRevenue {
  const { stock, days, arrivalsPerDay, valueDecay, monitoringCost } = market;
  const above = (level: number) => {
    const share = (wait: number) => Math.exp(-(level + monitoringCost * wait) * Math.exp(valueDecay * wait));
    return allocate(arrivalsPerDay * integrate(share, 0, days), stock);
  };
  const outbid = integrate((level) => above(level).someoneLoses, RESERVE, HIGHEST_BID);
  return {
    virtualSurplus: integrate((level) => above(level).winners, RESERVE, HIGHEST_BID),
    takings: RESERVE * above(RESERVE).winners + stock * outbid,
  };
}
