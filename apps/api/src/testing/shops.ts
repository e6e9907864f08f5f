export { startShopifyStandIn } from '../connections/testing/shopify/stand-in.ts';
