import { z } from 'zod';
import { id, listOf, text } from '../../shops/replies.ts';
import { type Inspection, ShopError } from '../../shops/shop.ts';
import { type Ask, Forbidden } from './client.ts';

const QUERY = `query Channel {
  activeChannel { id defaultCurrencyCode availableCurrencyCodes pricesIncludeTax }
  globalSettings { serverConfig { moneyStrategyPrecision } }
}`;
const answer = z.object({
  activeChannel: z.object({
    id,
    defaultCurrencyCode: text,
    availableCurrencyCodes: listOf(text).nullable(),
    pricesIncludeTax: z.boolean(),
  }),
  globalSettings: z.object({ serverConfig: z.object({ moneyStrategyPrecision: z.int().min(0).max(6) }) }),
});

/** A key cannot ask Vendure for its own permissions, so each is tried with an operation that changes nothing. */
const TRIALS = {
  ReadCatalog:
    '{ productVariants(options: { take: 1 }) { items { id } } collections(options: { take: 1 }) { items { id } } }',
  ReadOrder: '{ orders(options: { take: 1 }) { items { id } } }',
  UpdateProduct: 'mutation { updateProductVariants(input: []) { id } }',
};

export async function requirePermissions(ask: Ask, ...permissions: (keyof typeof TRIALS)[]): Promise<void> {
  const lacking: string[] = [];
  for (const permission of permissions) {
    await ask(TRIALS[permission], {}, z.unknown()).catch((error: unknown) => {
      if (!(error instanceof Forbidden)) throw error;
      lacking.push(permission);
    });
  }
  if (lacking.length > 0)
    throw new ShopError(`The API key's role lacks ${lacking.join(' and ')} in this channel.`);
}

export async function inspect(ask: Ask, address: string): Promise<Inspection> {
  const { activeChannel: channel, globalSettings } = await ask(QUERY, {}, answer);
  await requirePermissions(ask, 'ReadCatalog', 'ReadOrder');
  const currency = channel.defaultCurrencyCode;
  const others = channel.availableCurrencyCodes?.filter((code) => code !== currency) ?? [];
  const { host, pathname } = new URL(address);
  return {
    identity: `${host}${pathname.replace(/\/$/, '')}#${channel.id}`,
    currency,
    // Vendure keeps every currency at one precision: with the usual 2, it holds ¥500 as 50000.
    decimals: globalSettings.serverConfig.moneyStrategyPrecision,
    taxIncluded: channel.pricesIncludeTax,
    warnings:
      others.length > 0
        ? [`Rungs sets prices in ${currency} only. Those in ${others.join(', ')} do not follow.`]
        : [],
  };
}
