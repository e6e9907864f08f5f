import { finishedJob } from '@rungs/api/testing/fixtures';
import { startShopifyStandIn } from '@rungs/api/testing/shops';
import type { Server } from './server.ts';

/** A shop with a past order. The stand-in is gone when the fixture is opened, and so is the secret of its key. */
export async function addConnection(server: Server, placedAt: Date) {
  const shop = await startShopifyStandIn();
  try {
    const [variant] = shop.model.addProduct({ skus: ['LINKED'], price: 45, stock: 20 });
    shop.model.buy([[variant!, 2]], { at: placedAt.getTime() });
    const input = { name: 'Web shop', pollSeconds: 3600, ...(await shop.access()) };
    const connectionId = (await server.mutate('connectionCreate', input, 'connection { id }')).connection.id;
    await finishedJob(server, (await server.mutate('connectionSync', { connectionId }, 'job { id }')).job.id);
  } finally {
    await shop.stop();
  }
}
