import { z } from 'zod';
import { id, listOf, text } from '../../shops/replies.ts';
import { type Inspection, ShopError } from '../../shops/shop.ts';
import type { Ask } from './client.ts';

const QUERY = `{
  me { channels { id permissions } }
  activeChannel { id defaultCurrencyCode availableCurrencyCodes pricesIncludeTax }
  globalSettings { serverConfig { moneyStrategyPrecision } }
}`;
const answer = z.object({
  me: z.object({ channels: z.array(z.object({ id, permissions: listOf(text) })) }),
  activeChannel: z.object({
    id,
    defaultCurrencyCode: text,
    availableCurrencyCodes: listOf(text).nullable(),
    pricesIncludeTax: z.boolean(),
  }),
  globalSettings: z.object({ serverConfig: z.object({ moneyStrategyPrecision: z.int().min(0).max(6) }) }),
});

export async function inspect(ask: Ask, address: string): Promise<Inspection> {
  const { me, activeChannel: channel, globalSettings } = await ask(QUERY, {}, answer);
  const granted = me.channels.find((each) => each.id === channel.id)?.permissions ?? [];
  const lacking = ['ReadCatalog', 'ReadOrder'].filter((name) => !granted.includes(name));
  if (lacking.length > 0)
    throw new ShopError(`The API key's role lacks ${lacking.join(' and ')} in this channel.`);

  const currency = channel.defaultCurrencyCode;
  const others = channel.availableCurrencyCodes?.filter((code) => code !== currency) ?? [];
  const { host, pathname } = new URL(address);
  return {
    identity: `${host}${pathname.replace(/\/$/, '')}#${channel.id}`,
    currency,
    // Vendure keeps every currency at one precision: with the usual 2, it holds ¥500 as 50000.
    decimals: globalSettings.serverConfig.moneyStrategyPrecision,
    taxIncluded: channel.pricesIncludeTax,
    lacksForWriting: ['UpdateProduct', 'UpdateCatalog'].some((name) => granted.includes(name))
      ? null
      : "The API key's role lacks UpdateProduct in this channel.",
    warnings:
      others.length > 0
        ? [`Rungs sets prices in ${currency} only. Those in ${others.join(', ')} do not follow.`]
        : [],
  };
}
