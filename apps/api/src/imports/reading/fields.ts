export type CatalogField = 'sku' | 'title' | 'price' | 'stock' | 'cost' | 'currency';

export type SalesField =
  | 'sku'
  | 'title'
  | 'date'
  | 'year'
  | 'price'
  | 'quantity'
  | 'revenue'
  | 'discount'
  | 'returns'
  | 'stock'
  | 'inStock'
  | 'order'
  | 'status'
  | 'cancelled'
  | 'currency';
