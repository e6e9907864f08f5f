// What a season's sales say, worked out afresh from the records each time. Nothing is carried over from an earlier
// reading, so no sale can count twice.
import { createClock, type Market, minorPerMajor, type Returns, type SeenSales } from '@rungs/pricing-core';
import type { Services } from '../../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../../server/runtime/time.ts';
import { shopTimeZone } from '../../shop/shop-settings.ts';
import { type SeasonRecords, seasonRecords, type SeasonWindow, soldBetween } from './season-records.ts';
import { reportedSpan, type Spell, spellsOf } from './spells.ts';

export interface SeasonEvidence {
  readonly seen: SeenSales[];
  /** Units sold that are still expected back, and their refunds in major units. */
  readonly comingBack: number;
  readonly refundsDue: number;
}

export interface EvidenceQuestion {
  readonly window: SeasonWindow;
  readonly market: Market;
  /** Sales before this are in the market's curve already. */
  readonly learnFrom: number;
  /** Changes by time that are due, but not yet in the price history. */
  readonly pendingPrices: SeasonRecords['prices'];
}

/** Units of one product that sold in one spell. `kept` is null for a file's, which does not say what came back. */
interface Sold {
  readonly spell: Spell;
  readonly productId: string;
  readonly units: number;
  readonly kept: number | null;
  /** In minor units. */
  readonly price: number;
}

/** Prices within about 2% of each other are told to the solver as one, at their mean. */
const PRICE_BAND = 0.02;

/** Recorded sales in the spell of their moment. Where a file's day counts instead, its units are spread over that day. */
async function soldInSpells(
  { prisma }: Services,
  window: SeasonWindow,
  records: SeasonRecords,
  spells: Spell[],
): Promise<Sold[]> {
  const spellsByDay = Map.groupBy(spells, ({ day }) => day);
  const filed = [...records.sold].flatMap(([productId, days]) =>
    days.filter(({ imported }) => imported).map((day) => ({ productId, ...day })),
  );
  const replaced = new Set(filed.map(({ productId, day }) => `${productId} ${day}`));
  const borders = spells.slice(1).map(({ from }) => from);

  const recorded = (await soldBetween(prisma, window, borders)).flatMap(({ keptValue, ...row }): Sold[] => {
    const spell = spells[row.spell];
    if (!spell || replaced.has(`${row.productId} ${spell.day}`)) return [];
    return [{ ...row, spell, price: keptValue / Math.max(row.kept, 1) }];
  });
  const imported = filed.flatMap(({ productId, day, ordered }) => {
    const open = (spellsByDay.get(day) ?? []).filter(({ soldOut }) => !soldOut.has(productId));
    const length = ({ from, to }: Spell): number => Math.max(to - from, 1);
    const whole = open.reduce((sum, spell) => sum + length(spell), 0);
    return open.map((spell) => {
      return {
        spell,
        productId,
        units: (ordered * length(spell)) / whole,
        kept: null,
        price: spell.price ?? 0,
      };
    });
  });
  return [...recorded, ...imported];
}

/** Shoppers whose size is gone see no offer. Sizes count alike unless the market has a share for each. */
function shareServed({ sizes }: Market, productIds: readonly string[], { soldOut }: Spell): number {
  const shares = productIds.map((_, index) =>
    sizes?.length === productIds.length ? (sizes[index]?.share ?? 0) : 1,
  );
  const served = shares.filter((_, index) => !soldOut.has(productIds[index] ?? ''));
  return served.reduce((sum, share) => sum + share, 0) / shares.reduce((sum, share) => sum + share);
}

function seenIn(
  { window, market }: EvidenceQuestion,
  spells: readonly Spell[],
  sold: readonly Sold[],
): SeenSales[] {
  const clock = createClock(market);
  const arrivalsBy = (at: number): number => clock.arrivalsBy((at - window.from) / DAY_MILLISECONDS);
  const soldBySpell = Map.groupBy(sold, ({ spell }) => spell);
  const bands = new Map<number, SeenSales>();
  for (const spell of spells) {
    const { price, from, to, soldOut } = spell;
    if (!price) continue;
    const key = Math.round(Math.log(price) / PRICE_BAND);
    const band = bands.get(key) ?? { price, arrivals: 0, units: 0 };
    const arrivals = (arrivalsBy(to) - arrivalsBy(from)) * shareServed(market, window.productIds, spell);
    band.arrivals += arrivals;
    if (arrivals > 0) band.price += ((price - band.price) * arrivals) / band.arrivals;
    // An order that came while Rungs knew of no stock has no time on offer to be set against.
    for (const { productId, units } of soldBySpell.get(spell) ?? [])
      if (!soldOut.has(productId)) band.units += units;
    bands.set(key, band);
  }
  return [...bands.values()].filter(({ arrivals, units }) => arrivals > 0 || units > 0);
}

function stillToCome({ share, days }: Returns, { spell, units, kept }: Sold, now: number): number {
  const away = share * Math.exp(-(now - (spell.from + spell.to) / 2) / DAY_MILLISECONDS / days);
  return kept === null ? units * away : (kept * away) / (1 - share + away);
}

export async function seasonEvidence(
  services: Services,
  question: EvidenceQuestion,
): Promise<SeasonEvidence> {
  const { window, market } = question;
  const stored = await seasonRecords(services.prisma, await shopTimeZone(services), window);
  const records = { ...stored, prices: [...stored.prices, ...question.pendingPrices] };
  const reported = reportedSpan(records, window);
  const from = Math.max(reported.from, question.learnFrom);
  // Sales on the very moment of publication need a spell to fall in, however short.
  const spells = spellsOf(records, window, [from, from - 1, reported.to]);
  const sold = await soldInSpells(services, window, records, spells);
  const telling = spells.filter((spell) => spell.to >= from && spell.to <= reported.to);

  let [comingBack, refunds] = [0, 0];
  for (const each of sold) {
    const units = market.returns ? stillToCome(market.returns, each, window.to) : 0;
    comingBack += units;
    refunds += units * each.price;
  }
  return {
    seen: seenIn(question, telling, sold),
    comingBack,
    refundsDue: refunds / minorPerMajor(window.currency),
  };
}
