import { ADMIN_KEY } from '@rungs/api/testing/client';
import { startShopifyStandIn } from '@rungs/api/testing/shops';
import { createTestDatabase } from '@rungs/db/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { PATIENTLY, run, RUNGS, startService } from '../testing/run.ts';
import { goLive, plan } from '../testing/season.ts';

it('connects a shop, writes only after a review, and puts its price back', async () => {
  const [shop, database] = [await startShopifyStandIn(), await createTestDatabase()];
  onTestFinished(async () => (await shop.stop(), database.drop()));
  const settings = {
    RUNGS_CONNECTIONS_ALLOW_PRIVATE: 'true',
    RUNGS_SECRET_KEY: 'a secret for this test, and for no other',
  };
  await using server = await startService([...RUNGS, 'serve'], {
    env: { DATABASE_URL: database.url, ...settings },
  });
  const { clientId, clientSecret } = (await shop.access()).shopify;
  const env = { RUNGS_URL: server.url, RUNGS_API_KEY: ADMIN_KEY, RUNGS_SHOP_KEY: clientSecret };
  const rungs = async (line: string) => {
    const { code, stdout, stderr } = await run([...RUNGS, 'connections', ...line.split(' ')], { env });
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    return stdout;
  };
  const [coat] = shop.model.addProduct({ skus: ['COAT'], price: 45, stock: 20 });

  const { id } = JSON.parse(
    await rungs(`add Shop --shopify ${shop.url} --client-id ${clientId} --poll-seconds 1 --json`),
  ).connection;
  await rungs(`sync ${id}`);
  await goLive(server, await plan(server, 'COAT'));
  expect(await rungs(`write ${id}`)).toMatch(/COAT .* 45\.00 [^]*Nothing was changed/);
  expect(await rungs('list')).toMatch(/healthy +watching +1 /);
  expect(coat!.writes).toEqual([]);

  const [change] = JSON.parse(await rungs(`write ${id} --yes --json`)).priceReview.changes;
  await vi.waitUntil(() => coat!.price === Number(change.rungsPrice), PATIENTLY);
  expect(await rungs('stop')).toMatch(/no shop/);
  await rungs(`disconnect ${id}`);
  await vi.waitUntil(() => coat!.price === 45, PATIENTLY);
});
