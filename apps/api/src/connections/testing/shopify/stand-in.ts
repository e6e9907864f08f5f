import { randomUUID } from 'node:crypto';
import { type DocumentNode, execute, NoDeprecatedCustomRule, parse, specifiedRules, validate } from 'graphql';
import { API_VERSION } from '../../platforms/shopify/client.ts';
import { listen } from '../listen.ts';
import { ShopModel } from '../shop-model.ts';
import type { NewProduct, TestShop } from '../test-shop.ts';
import { actualCost, Bucket, MUTATION_COST, requestedCost } from './cost.ts';
import { rootOf, type StoreSettings } from './resolvers.ts';
import { shopifySchema } from './schema.ts';

const MAX_QUERY_COST = 1000;
const TOKEN_SECONDS = 86_399;

/**
 * Stands in for a Shopify store. Operations are validated and executed against Shopify's real schema. How it pages,
 * counts cost, throttles and lets tokens expire follows Shopify's documentation, and was never compared with a store.
 */
export async function startShopifyStandIn(model = new ShopModel(), settings: Partial<StoreSettings> = {}) {
  const schema = await shopifySchema();
  const store: StoreSettings = {
    ...{ domain: `${randomUUID()}.myshopify.com`, currency: 'USD', taxesIncluded: false, fixedPrices: 0 },
    scopes: ['read_products', 'write_products', 'read_orders', 'read_inventory'],
    protectedDataApproved: true,
    suspendedProductIds: new Set(),
    ...settings,
  };
  const rootValue = rootOf(model, store);
  const apps = new Map<string, string>();
  const tokens = new Map<string, number>();
  const documents = new Map<string, DocumentNode>();
  const meter = { bucket: new Bucket(1e9, 1e9), requests: 0, points: 0, throttled: 0, tokensGranted: 0 };

  function grant(form: URLSearchParams): [number, object] {
    const known = apps.get(form.get('client_id')!) === form.get('client_secret');
    if (!known || form.get('grant_type') !== 'client_credentials') return [400, { error: 'invalid_request' }];
    const token = `shpat_${randomUUID()}`;
    tokens.set(token, model.now() + TOKEN_SECONDS * 1000);
    meter.tokensGranted++;
    return [200, { access_token: token, scope: store.scopes.join(), expires_in: TOKEN_SECONDS }];
  }

  async function answer({ query, variables }: any): Promise<object> {
    const document = documents.get(query) ?? parse(query);
    const errors = documents.has(query)
      ? []
      : validate(schema, document, [...specifiedRules, NoDeprecatedCustomRule]);
    if (errors.length > 0) return { errors };
    documents.set(query, document);
    const { bucket } = meter;
    const requestedQueryCost = requestedCost(schema, document, variables);
    const report = (actualQueryCost: number | null) => {
      const currentlyAvailable = Math.floor(bucket.spend(actualQueryCost ?? 0));
      const throttleStatus = {
        maximumAvailable: bucket.size,
        currentlyAvailable,
        restoreRate: bucket.perSecond,
      };
      return { cost: { requestedQueryCost, actualQueryCost, throttleStatus } };
    };
    const refuse = (code: string) => ({
      errors: [{ message: code, extensions: { code } }],
      extensions: report(null),
    });
    if (requestedQueryCost > MAX_QUERY_COST) return refuse('MAX_COST_EXCEEDED');
    if (requestedQueryCost > bucket.spend()) return (meter.throttled++, refuse('THROTTLED'));
    const result = await execute({ schema, document, rootValue, variableValues: variables });
    const cost = query.startsWith('mutation')
      ? MUTATION_COST
      : Math.min(requestedQueryCost, actualCost(result.data));
    meter.points += cost;
    return { ...result, extensions: report(cost) };
  }

  const server = await listen(async ({ url, headers }, body, response) => {
    meter.requests++;
    const reply = (status: number, json: object) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json));
    if (url === '/admin/oauth/access_token') return reply(...grant(new URLSearchParams(body)));
    if (url !== `/admin/api/${API_VERSION}/graphql.json`) return reply(404, { errors: 'Not Found' });
    if ((tokens.get(String(headers['x-shopify-access-token'])) ?? 0) <= model.now())
      return reply(401, { errors: 'Invalid token' });
    return reply(200, await answer(JSON.parse(body)));
  });

  const order = (id: string) => model.orders.get(Number(id))!;
  const shop = {
    ...server,
    model,
    store,
    meter,
    async access(url = server.url) {
      const [clientId, clientSecret] = [randomUUID(), `shpss_${randomUUID()}`];
      apps.set(clientId, clientSecret);
      return { shopify: { shop: url, clientId, clientSecret } };
    },
    lastingToken() {
      const accessToken = `shpat_${randomUUID()}`;
      tokens.set(accessToken, Infinity);
      return { shopify: { shop: server.url, accessToken } };
    },
    revokeKeys: async () => (apps.clear(), tokens.clear()),
    addProduct: async (product: NewProduct) => void model.addProduct(product),
    addCollection: async (title: string, sku: string) =>
      void model.collections.push({ title, productIds: [model.variant(sku).product.id] }),
    remove: async (sku: string) => void model.variants.delete(model.variant(sku).id),
    buy: async (sku: string, quantity: number) => String(model.buy([[model.variant(sku), quantity]]).id),
    cancel: async (id: string, quantity: number) => model.refund(order(id), quantity, { restock: true }),
    refundWithoutRestock: async (id: string, quantity: number) =>
      model.refund(order(id), quantity, { restock: false }),
    addStock: async (sku: string, delta: number) => model.addStock(model.variant(sku), delta),
    priceOf: async (sku: string) => model.variant(sku).price,
    setPrice: async (sku: string, price: number) => void (model.variant(sku).price = price),
  };
  return shop satisfies TestShop;
}

export type ShopifyStandIn = Awaited<ReturnType<typeof startShopifyStandIn>>;
