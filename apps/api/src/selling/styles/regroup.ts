import { MAX_STYLE_PRODUCTS } from '../../catalog/limits.ts';
import type { Transaction } from '../../server/runtime/context.ts';
import { optionalAmount } from '../../catalog/amounts.ts';
import type { Draft } from '../promise/draft.ts';
import type { PriceState } from '../promise/price-state.ts';
import { keepsPromise } from '../promise/sharing.ts';

type Listing = Pick<PriceState, 'listPrice' | 'currency'>;

const idOf = (draft: Draft): string => draft.stored.state.id;

/** Why a product so listed cannot be one of a style's `count` products. One without a list price takes the style's. */
export function whyNotListed(code: string, style: Listing, own: Listing, count: number): string | null {
  if (count >= MAX_STYLE_PRODUCTS)
    return `The style ${code} has ${MAX_STYLE_PRODUCTS} products, which is the most.`;
  if (own.currency !== style.currency)
    return `The style ${code} is priced in ${style.currency}, not ${own.currency}.`;
  if (own.listPrice === null || style.listPrice === null || own.listPrice === style.listPrice) return null;
  const [theirs, mine] = [style, own].map(({ listPrice, currency }) => optionalAmount(listPrice, currency));
  return `The style ${code} has the list price ${theirs ?? ''}, not ${mine ?? ''}. Its products share one price.`;
}

/** Moves locked products in and out of styles, and then files their plans to match. */
export class Regrouping {
  /** By style code. */
  readonly #leads = new Map<string, Draft>();
  /** From a lead that left to the one that took its place. */
  readonly #heirs: [string, string][] = [];
  readonly #joined: string[] = [];
  readonly #changedStyles = new Set<string>();

  /** `drafts` must hold a product of each style that is to be joined, unless it has none. */
  constructor(drafts: readonly Draft[]) {
    for (const { sharing } of drafts) {
      const lead = sharing.find(({ place }) => place.leadId === null);
      if (lead?.place.styleCode != null) this.#leads.set(lead.place.styleCode, lead);
    }
  }

  /** The last product of a style keeps its ladder and scenarios, and so does the first of a new one. */
  leave(draft: Draft): void {
    this.#vacate(draft);
    if (draft.sharing.length > 1) draft.leave();
    draft.place = { styleCode: null, leadId: null };
  }

  /** Says why not, if the product could not join. It is then in no style. */
  join(draft: Draft, code: string, listing: Listing): string | null {
    const lead = this.#leads.get(code);
    const problem = lead ? this.#whyNotJoin(draft, code, lead, listing) : null;
    if (!lead || problem) {
      this.leave(draft);
      if (problem) return problem;
      draft.place = { styleCode: code, leadId: null };
      this.#leads.set(code, draft);
      return null;
    }
    this.#vacate(draft);
    draft.join(lead);
    draft.place = { styleCode: code, leadId: idOf(lead) };
    this.#joined.push(idOf(draft));
    this.#changedStyles.add(code);
    return null;
  }

  async filePlans(tx: Transaction, now: Date): Promise<void> {
    for (const [from, productId] of this.#heirs) {
      const move = { where: { productId: from }, data: { productId } };
      await tx.scenario.updateMany(move);
      await tx.publication.updateMany(move);
      await tx.demandFit.updateMany(move);
      // A review has one row for each product, and may be older than the style.
      const where = { productId: from, review: { rows: { none: { productId } } } };
      await tx.reviewRow.updateMany({ ...move, where });
    }
    if (this.#changedStyles.size === 0) return;
    // A product that has joined a style is planned with it, so its own plans are put away.
    const productId = { in: this.#joined };
    await tx.scenario.updateMany({ where: { productId, archivedAt: null }, data: { archivedAt: now } });
    await tx.publication.updateMany({
      where: { productId, state: 'PENDING' },
      data: { state: 'SUPERSEDED', decidedAt: now },
    });
    const leads = [...this.#leads].flatMap(([code, lead]) =>
      this.#changedStyles.has(code) ? idOf(lead) : [],
    );
    await tx.scenario.updateMany({
      where: { productId: { in: leads }, latestLadderId: { not: null } },
      data: { outdated: true },
    });
  }

  #whyNotJoin(draft: Draft, code: string, lead: Draft, listing: Listing): string | null {
    const problem = whyNotListed(code, lead.state, listing, lead.sharing.length);
    if (problem || keepsPromise(lead.state, draft.state, Math.max(draft.at, lead.at))) return problem;
    return `The style ${code} would not keep the price promised for ${draft.state.sku}. Close that season first.`;
  }

  #vacate(draft: Draft): void {
    const { styleCode, leadId } = draft.place;
    if (styleCode === null) return;
    this.#changedStyles.add(styleCode);
    if (leadId !== null) return;
    const [heir, ...others] = draft.sharing.filter((each) => each !== draft);
    if (!heir) {
      this.#leads.delete(styleCode);
      return;
    }
    heir.place = { styleCode, leadId: null };
    for (const other of others) other.place = { styleCode, leadId: idOf(heir) };
    this.#leads.set(styleCode, heir);
    this.#heirs.push([idOf(draft), idOf(heir)]);
  }
}
