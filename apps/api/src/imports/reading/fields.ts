export type CatalogField =
  | 'sku'
  | 'title'
  | 'price'
  | 'stock'
  | 'cost'
  | 'currency'
  | 'location'
  | 'style'
  | 'variant'
  | 'type'
  | 'vendor'
  | 'tags'
  | 'collections';

export type SalesField =
  | 'sku'
  | 'title'
  | 'variant'
  | 'date'
  | 'year'
  | 'price'
  | 'salePrice'
  | 'quantity'
  | 'revenue'
  | 'discount'
  | 'unitDiscount'
  | 'discountPercent'
  | 'returns'
  | 'refunds'
  | 'stock'
  | 'inStock'
  | 'order'
  | 'status'
  | 'cancelled'
  | 'currency'
  | OrderAmount;

/** Amounts of a whole order, which stand on one of its lines. */
export type OrderAmount = 'orderDiscount' | 'orderSubtotal' | 'orderShipping' | 'orderTax' | 'orderRefund';
