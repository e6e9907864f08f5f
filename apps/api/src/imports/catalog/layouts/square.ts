import { derivedSku, namedVariant, variantTitle } from '../../reading/derived-sku.ts';
import { type CatalogLayout, numbered } from './layout.ts';
import { PLAIN_CATALOG } from './plain.ts';

/** The item library. Each location has a column "Current Quantity NAME". */
export const square: CatalogLayout = {
  source: 'SQUARE',
  recognises: (has) =>
    has('itemname') && (has('variationname') || (has('variantname') && has('token', 'jeton'))),
  headings: {
    ...PLAIN_CATALOG,
    sku: ['sku'],
    title: ['itemname'],
    variant: ['variationname', 'variantname'],
    type: ['reportingcategory', 'category'],
    vendor: ['defaultvendorname'],
  },
  locations: ({ columns }) =>
    columns.filter(({ english }) => /^(?:current quantity|quantity current)/.test(english)),
  createReader: () => (row) => {
    const { title, of } = row;
    const options = of('variant')
      ? [namedVariant(of('variant'))]
      : numbered(row, (at) => [`optionvalue${at}`]);
    return {
      title: variantTitle(title, options),
      fallbackSku: title && derivedSku(title, ...options),
      parent: title === '' ? undefined : { code: derivedSku(title), title },
      options,
      mayShareSku: true,
    };
  },
};
