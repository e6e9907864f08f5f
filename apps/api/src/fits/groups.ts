import type { Prisma, Product } from '@rungs/db';
import type { Evidence, NamedGroup } from '@rungs/pricing-core';
import { leadsOf } from '../catalog/product-filter.ts';
import type { Context } from '../server/runtime/context.ts';
import { readStyleSales } from './style-sales.ts';

export type Borrowing = 'NONE' | 'COLLECTION' | 'SHOP';

export interface Peers {
  readonly group: NamedGroup;
  /** The leads whose sales it rests on. */
  readonly ids: ReadonlySet<string>;
}

interface Candidate {
  readonly name: string;
  readonly where: Prisma.ProductWhereInput;
}

/** A larger group is judged by its newest styles that have sold. More would hardly sharpen it. */
const MOST_MEMBERS = 200;
/** With fewer others than this, a wider group is tried as well. */
const ENOUGH_OTHERS = 3;
const MOST_COLLECTIONS_TRIED = 3;
const HAS_SOLD = { OR: [{ importedSales: { some: {} } }, { sales: { some: {} } }] };
const SHOP: Candidate = { name: 'the whole shop', where: {} };

/** Finds the products that a style borrows from. Each group is read once, however many styles ask for it. */
export class Groups {
  readonly #read = new Map<string, Promise<Peers>>();

  constructor(private readonly borrow: Borrowing) {}

  /** Narrowest first: its collections by size, then its type, then the shop. */
  async #candidates({ prisma }: Context, { id, type }: Product): Promise<Candidate[]> {
    if (this.borrow === 'NONE') return [];
    const collections = await prisma.collection.findMany({
      where: { members: { some: { productId: id } } },
      orderBy: [{ members: { _count: 'asc' } }, { name: 'asc' }],
      take: MOST_COLLECTIONS_TRIED,
    });
    return [
      ...collections.map(({ id: collectionId, name }) => ({
        name: `the collection ${name}`,
        where: { collections: { some: { collectionId } } },
      })),
      ...(type === null ? [] : [{ name: `the type ${type}`, where: { type } }]),
      ...(this.borrow === 'SHOP' ? [SHOP] : []),
    ];
  }

  /** Invented samples and real products never inform each other. */
  #peers(context: Context, { name, where }: Candidate, sample: boolean): Promise<Peers> {
    const key = `${sample} ${name}`;
    const read = async (): Promise<Peers> => {
      const leads = await context.prisma.product.findMany({
        where: { sample, AND: [where, leadsOf(HAS_SOLD)] },
        orderBy: { id: 'desc' },
        take: MOST_MEMBERS,
      });
      const members = new Map<string, Evidence>();
      for await (const { lead, evidence } of readStyleSales(context, leads)) {
        if (evidence) members.set(lead.id, evidence);
      }
      const group = await context.solver.run('poolEvidence', [...members.values()]);
      return { group: { ...group, name }, ids: new Set(members.keys()) };
    };
    const peers =
      this.#read.get(key) ??
      read().catch((error: unknown) => {
        this.#read.delete(key);
        throw error;
      });
    this.#read.set(key, peers);
    return peers;
  }

  /** The narrowest group that has something to teach; else the one with most others. Null where no other has sold. */
  async find(context: Context, lead: Product): Promise<Peers | null> {
    const others = ({ ids }: Peers): number => ids.size - Number(ids.has(lead.id));
    let best: Peers | null = null;
    for (const candidate of await this.#candidates(context, lead)) {
      const peers = await this.#peers(context, candidate, lead.sample);
      if (peers.group.informed && others(peers) >= ENOUGH_OTHERS) return peers;
      if (others(peers) > (best ? others(best) : 0)) best = peers;
    }
    return best;
  }
}
