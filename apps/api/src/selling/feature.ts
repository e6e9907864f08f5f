import type { Feature } from '../server/feature.ts';
import { CheckoutResolver } from './checkout/checkout-resolver.ts';
import { PublicationMutations } from './publishing/publication-mutations.ts';
import { LadderPublicationResolver, PublicationResolver } from './publishing/publication-resolver.ts';
import { LiveProductResolver } from './season/live-product-resolver.ts';
import { SeasonResolver } from './season/season-resolver.ts';
import { StockResolver } from './stock/stock-resolver.ts';
import { keepRecordingTime } from './store/record-time.ts';
import { PriceResolver } from './storefront/price-resolver.ts';

export const sellingFeature: Feature = {
  resolvers: [
    PriceResolver,
    CheckoutResolver,
    StockResolver,
    PublicationMutations,
    PublicationResolver,
    LadderPublicationResolver,
    LiveProductResolver,
    SeasonResolver,
  ],
  start: (services, { work }) => Promise.resolve(work ? keepRecordingTime(services) : undefined),
};
