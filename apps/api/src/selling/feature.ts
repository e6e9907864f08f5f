import type { Feature } from '../server/runtime/feature.ts';
import { CheckoutResolver } from './checkout/checkout-resolver.ts';
import { OrderResolver } from './orders/order-resolver.ts';
import { EditPreviewResolver } from './products/edit-preview-resolver.ts';
import { ProductMutations } from './products/product-mutations.ts';
import { StyleMutations } from './products/style-mutations.ts';
import { StockResolver } from './stock/stock-resolver.ts';
import { keepRecordingTime } from './store/record-time.ts';
import { PriceResolver } from './storefront/price-resolver.ts';

export const sellingFeature: Feature = {
  resolvers: [
    PriceResolver,
    CheckoutResolver,
    OrderResolver,
    StockResolver,
    ProductMutations,
    StyleMutations,
    EditPreviewResolver,
  ],
  start: (services, { work }) => Promise.resolve(work ? keepRecordingTime(services) : undefined),
};
