import { graphql, type ResultOf } from '../../lib/api/graphql.ts';

export const StyleTotals = graphql(`
  fragment StyleTotals on Product {
    title
    stock
    style {
      code
      title
      stock
      productCount
    }
  }
`);

type Product = ResultOf<typeof StyleTotals>;

/** Null for a product that has its price to itself. */
export function sharedStyle({ style }: Product): Product['style'] {
  return style && style.productCount > 1 ? style : null;
}

/** The product with the title and stock of all that share its price. */
export function asWholeStyle<Each extends Product>(product: Each): Each {
  const style = sharedStyle(product);
  return style ? { ...product, title: style.title, stock: style.stock } : product;
}
