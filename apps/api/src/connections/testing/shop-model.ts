import type { NewProduct } from './test-shop.ts';

export interface ModelVariant {
  id: number;
  sku: string | null;
  size: string | null;
  product: { id: number; handle: string };
  price: number;
  compareAt: number | null;
  stock: number | null;
  /** Every price that has been written through the API. */
  writes: number[];
  /** The lowest that its stock has ever been. */
  lowestStock: number;
}

export interface ModelLine {
  variant: ModelVariant;
  quantity: number;
  kept: number;
  notRestocked: number;
  asked: number;
  paid: number;
}

export interface ModelOrder {
  id: number;
  placedAt: number;
  updatedAt: number;
  /** A search finds it from then on. */
  visibleAt: number;
  test: boolean;
  lines: ModelLine[];
}

/** The truth about a shop, in memory. Stock moves at once, and an order shows in searches `lag` milliseconds later. */
export class ShopModel {
  readonly variants = new Map<number, ModelVariant>();
  readonly orders = new Map<number, ModelOrder>();
  readonly collections: { title: string; productIds: number[] }[] = [];
  lag = 0;
  #lastId = 1000;
  #byChange: ModelOrder[] | null = null;

  constructor(public now: () => number = Date.now) {}

  variant(sku: string): ModelVariant {
    return [...this.variants.values()].find((variant) => variant.sku === sku)!;
  }

  addProduct({ skus, price, stock, handle = skus[0]! }: NewProduct): ModelVariant[] {
    const product = { id: ++this.#lastId, handle: handle.toLowerCase() };
    return skus.map((sku, index) => {
      const size = skus.length > 1 ? (['S', 'M', 'L', 'XL'][index] ?? `${index}`) : null;
      const variant = {
        id: ++this.#lastId,
        sku,
        size,
        product,
        price,
        compareAt: null,
        stock,
        writes: [],
        lowestStock: stock,
      };
      this.variants.set(variant.id, variant);
      return variant;
    });
  }

  addStock(variant: ModelVariant, delta: number): void {
    if (variant.stock === null) return;
    variant.stock += delta;
    variant.lowestStock = Math.min(variant.lowestStock, variant.stock);
  }

  buy(items: [ModelVariant, number][], { at = this.now(), discount = 0, test = false } = {}): ModelOrder {
    const lines = items.map(([variant, quantity]) => {
      this.addStock(variant, -quantity);
      return {
        variant,
        quantity,
        kept: quantity,
        notRestocked: 0,
        asked: variant.price,
        paid: variant.price * (1 - discount),
      };
    });
    const order = { id: ++this.#lastId, placedAt: at, updatedAt: 0, visibleAt: 0, test, lines };
    this.orders.set(order.id, order);
    this.#touch(order, at);
    return order;
  }

  refund(
    order: ModelOrder,
    quantity: number,
    { restock, at = this.now() }: { restock: boolean; at?: number },
  ): void {
    const line = order.lines[0]!;
    line.kept -= quantity;
    if (restock) this.addStock(line.variant, quantity);
    else line.notRestocked += quantity;
    this.#touch(order, at);
  }

  /** By the time of the last change. */
  get ordersByChange(): ModelOrder[] {
    return (this.#byChange ??= [...this.orders.values()].sort(
      (a, b) => a.updatedAt - b.updatedAt || a.id - b.id,
    ));
  }

  #touch(order: ModelOrder, at: number): void {
    order.updatedAt = Math.floor(at / 1000) * 1000;
    order.visibleAt = at + this.lag;
    this.#byChange = null;
  }
}
