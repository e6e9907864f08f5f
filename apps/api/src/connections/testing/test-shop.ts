export interface NewProduct {
  /** More than one makes sizes. */
  skus: string[];
  price: number;
  stock: number;
  handle?: string;
}

/** What the contract's tests do to a shop behind Rungs' back. Prices are in major units. */
export interface TestShop {
  readonly url: string;
  /** The part of `ConnectionCreateInput` that reaches this shop at `url`, with a new key. */
  access(url: string): Promise<object>;
  revokeKeys(): Promise<void>;
  addProduct(product: NewProduct): Promise<void>;
  addCollection(name: string, sku: string): Promise<void>;
  remove(sku: string): Promise<void>;
  /** Gives the order's id. */
  buy(sku: string, quantity: number): Promise<string>;
  cancel(orderId: string, quantity: number): Promise<void>;
  refundWithoutRestock(orderId: string, quantity: number): Promise<void>;
  addStock(sku: string, delta: number): Promise<void>;
  priceOf(sku: string): Promise<number>;
  setPrice(sku: string, price: number): Promise<void>;
  stop(): Promise<void>;
}
