// The stand-in as a process of its own, for the dashboard's journeys. Each message calls one of its methods.
import { startShopifyStandIn } from './stand-in.ts';

const shop: any = await startShopifyStandIn();
process.on('message', async ([method, ...args]: [string, ...unknown[]]) =>
  process.send!((await shop[method](...args)) ?? null),
);
process.once('disconnect', () => process.exit(0));
process.send!('ready');
