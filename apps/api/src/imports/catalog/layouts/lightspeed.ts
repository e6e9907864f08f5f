import { parseFlag } from '@rungs/tabular';
import { isRoundedCode } from '../../reading/column-values.ts';
import { derivedSku, variantTitle } from '../../reading/derived-sku.ts';
import type { CatalogLayout } from './layout.ts';
import { PLAIN_CATALOG } from './plain.ts';

/** The X-Series, once called Vend. Each outlet has a column `inventory_NAME`. */
export const lightspeedX: CatalogLayout = {
  source: 'LIGHTSPEED',
  recognises: (has) => has('handle') && has('supplyprice', 'variantoptiononevalue'),
  headings: {
    ...PLAIN_CATALOG,
    sku: ['sku'],
    title: ['name'],
    price: ['retailprice'],
    cost: ['supplyprice'],
  },
  locations: ({ columns }) => columns.filter(({ heading }) => /^inventory_/i.test(heading)),
  createReader:
    () =>
    ({ title, under }) => {
      if (under('compositesku') && !under('retailprice'))
        return { skip: 'Rows that list the parts of a bundle' };
      const options = ['one', 'two', 'three'].map((option) => under(`variantoption${option}value`) ?? '');
      const code = under('handle');
      return {
        title: variantTitle(title, options),
        fallbackSku: derivedSku(code || title, ...options),
        untracked: parseFlag(under('trackinventory')) === false,
        parent: code ? { code, title } : undefined,
        options,
      };
    },
};

/** The R-Series. Every item has a system ID, and only some a SKU of the shop's own. */
export const lightspeedR: CatalogLayout = {
  source: 'LIGHTSPEED',
  recognises: (has) => has('systemid') && has('item', 'description'),
  headings: {
    ...PLAIN_CATALOG,
    sku: ['customsku', 'manufactsku', 'systemid'],
    title: ['item', 'description'],
    stock: [...PLAIN_CATALOG.stock, 'remaining'],
    vendor: ['brand', 'vendor'],
  },
  createReader:
    () =>
    ({ title, under }) => {
      const [id = '', matrix] = [under('systemid'), under('matrixdescription', 'matrix')];
      return {
        title,
        fallbackSku: id === '' || isRoundedCode(id) ? derivedSku(title) : id,
        mayShareSku: true,
        parent: matrix ? { code: derivedSku(matrix), title: matrix } : undefined,
      };
    },
};
