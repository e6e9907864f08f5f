import { isCurrency } from '@rungs/pricing-core';
import { type FieldPath, refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import type { Services } from '../../server/runtime/context.ts';
import type { PlatformName } from '../platforms/index.ts';
import { type Credentials, type Inspection, ShopError } from '../shops/shop.ts';
import { openSession } from '../sync/open-session.ts';
import type { ConnectionSettingsInput, ShopifyInput, VendureInput } from './connection-inputs.ts';

const MAX_LENGTH = 2000;
const MIN_SECRET_LENGTH = 8;
const CHECK_SECONDS = 20;

export interface ShopAccess {
  readonly platform: string;
  readonly address: string;
  readonly credentials: Credentials;
}

/** Messages never repeat what was given. */
function checkedToken(text: string, field: FieldPath, minLength = MIN_SECRET_LENGTH): string {
  const token = requiredText(text, field, MAX_LENGTH);
  if (token.length >= minLength && /^[!-~]+$/.test(token)) return token;
  throw refusal(
    'INVALID',
    field,
    `${String(field.at(-1))} is too short, or holds characters that no key has.`,
  );
}

function checkedUrl({ settings }: Services, text: string, field: FieldPath): URL {
  const url = URL.parse(requiredText(text, field, MAX_LENGTH));
  const name = String(field.at(-1));
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw refusal('INVALID', field, `${name} must start with https://, and hold no password or query.`);
  }
  if (url.protocol === 'https:' || settings.RUNGS_CONNECTIONS_ALLOW_PRIVATE) return url;
  const message = `${name} must start with https://, or the key would travel in the clear. RUNGS_CONNECTIONS_ALLOW_PRIVATE allows http:// and private addresses.`;
  throw refusal('INVALID', field, message);
}

function vendureAccess(services: Services, { url, apiKey, channelToken }: VendureInput): ShopAccess {
  const field = (name: string): FieldPath => ['input', 'vendure', name];
  return {
    platform: 'VENDURE' satisfies PlatformName,
    address: checkedUrl(services, url, field('url')).href,
    credentials: {
      apiKey: checkedToken(apiKey, field('apiKey')),
      channelToken: channelToken ? checkedToken(channelToken, field('channelToken'), 1) : undefined,
    },
  };
}

function shopifyAddress(services: Services, shop: string, field: FieldPath): string {
  const name = /^(?:https?:\/\/)?([a-z0-9][a-z0-9-]*)(?:\.myshopify\.com(?:\/.*)?)?$/.exec(
    shop.trim().toLowerCase(),
  )?.[1];
  if (name !== undefined) return `https://${name}.myshopify.com`;
  // For a stand-in.
  if (services.settings.RUNGS_CONNECTIONS_ALLOW_PRIVATE && shop.includes('://'))
    return checkedUrl(services, shop, field).origin;
  throw refusal(
    'INVALID',
    field,
    "shop must be the store's own domain at Shopify, such as example.myshopify.com.",
  );
}

function shopifyAccess(services: Services, input: ShopifyInput): ShopAccess {
  const field = (name: string): FieldPath => ['input', 'shopify', name];
  const address = shopifyAddress(services, input.shop, field('shop'));
  const [clientId, clientSecret, accessToken] = (['clientId', 'clientSecret', 'accessToken'] as const).map(
    (name) => (input[name] ? checkedToken(input[name], field(name)) : undefined),
  );
  if (accessToken ? clientId : !clientId || !clientSecret) {
    throw refusal('INVALID', ['input', 'shopify'], 'Give either clientId with clientSecret, or accessToken.');
  }
  return {
    platform: 'SHOPIFY' satisfies PlatformName,
    address,
    credentials: { clientId, clientSecret, accessToken },
  };
}

/** Null if the input names no shop. */
export function accessOf(
  services: Services,
  { vendure, shopify }: ConnectionSettingsInput,
): ShopAccess | null {
  if (vendure && shopify) throw refusal('INVALID', ['input'], 'Give only one of vendure and shopify.');
  if (vendure) return vendureAccess(services, vendure);
  return shopify ? shopifyAccess(services, shopify) : null;
}

export const fieldOf = ({ platform }: Pick<ShopAccess, 'platform'>): FieldPath => [
  'input',
  platform.toLowerCase(),
];

/** Asks the shop who it is and what the key may do. A refusal names what is missing. */
export async function checkShop(
  services: Services,
  access: ShopAccess,
  { writing }: { writing: boolean },
): Promise<Inspection> {
  const signal = AbortSignal.timeout(CHECK_SECONDS * 1000);
  const session = openSession(services, access, access.credentials, { signal });
  try {
    const inspection = await session.inspect();
    if (!isCurrency(inspection.currency))
      throw new ShopError(`Rungs does not know the currency ${inspection.currency.slice(0, 10)}.`);
    if (writing) await session.checkWriting();
    return inspection;
  } catch (error) {
    if (signal.aborted)
      throw refusal('INVALID', fieldOf(access), `The shop did not answer within ${CHECK_SECONDS} s.`);
    throw error instanceof ShopError ? refusal('INVALID', fieldOf(access), error.message) : error;
  }
}
