import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { NewProduct, TestShop } from '../test-shop.ts';
import { startVendure } from './start.ts';

const FAILURE = '... on ErrorResult { errorCode message }';

/** One visitor's session. Gives the last field of each answer. */
function session(url: string, channelToken?: string) {
  let token: string | null = null;
  return async (query: string, variables?: object) => {
    const headers = {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
      ...(channelToken && { 'vendure-token': channelToken }),
    };
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
    });
    token = response.headers.get('vendure-auth-token') ?? token;
    const { data, errors } = (await response.json()) as any;
    const results: any[] = Object.values(data ?? {});
    const failure = errors ?? results.find((result) => result?.errorCode);
    if (failure) throw new Error(`Vendure: ${JSON.stringify(failure)}`);
    return results.at(-1);
  };
}

const named = (name: string, more = {}) => [{ languageCode: 'en', name, ...more }];
const slugged = (name: string) =>
  named(name, { slug: name.toLowerCase().replaceAll(' ', '-'), description: '' });

/** A real Vendure, worked through its Admin API and, by shoppers, through its Shop API. */
export async function startVendureShop(options?: { quickKeys: boolean }) {
  const { url, password, stop } = await startVendure(options);
  const admin = session(`${url}/admin-api`);
  await admin(
    `mutation($password: String!) { login(username: "superadmin", password: $password) { ${FAILURE} } }`,
    { password },
  );
  const mutate = (name: string, type: string, input: unknown, selection = 'id') =>
    admin(`mutation($input: ${type}!) { ${name}(input: $input) { ${selection} } }`, { input });
  const ids = new Map<string, string>();
  const keyIds: string[] = [];
  const variant = (sku: string) =>
    admin('query($id: ID!) { productVariant(id: $id) { stockOnHand prices { price } } }', {
      id: ids.get(sku),
    });
  const update = (sku: string, fields: object) =>
    mutate('updateProductVariant', 'UpdateProductVariantInput', { id: ids.get(sku), ...fields });
  const order = (id: string) =>
    admin('query($id: ID!) { order(id: $id) { lines { id } payments { id } } }', { id });

  async function addSizes(productId: string, count: number): Promise<{ id: string }[]> {
    const options = ['S', 'M', 'L', 'XL']
      .slice(0, count)
      .map((code) => ({ code, translations: named(code) }));
    const input = { code: `size-${productId}`, translations: named('Size'), options };
    const group = await mutate(
      'createProductOptionGroup',
      'CreateProductOptionGroupInput',
      input,
      'id options { id }',
    );
    await admin(
      `mutation { addOptionGroupToProduct(productId: ${productId}, optionGroupId: ${group.id}) { id } }`,
    );
    return group.options;
  }

  const shop = {
    url,
    stop,
    async access(at: string, permissions = ['ReadCatalog', 'UpdateProduct', 'ReadOrder']) {
      const role = await mutate('createRole', 'CreateRoleInput', {
        code: randomUUID(),
        description: 'Rungs',
        permissions,
      });
      const key = await mutate(
        'createApiKey',
        'CreateApiKeyInput',
        { roleIds: [role.id], translations: named('Rungs') },
        'apiKey entityId',
      );
      keyIds.push(key.entityId);
      return { vendure: { url: `${at}/admin-api`, apiKey: key.apiKey as string } };
    },
    revokeKeys: () =>
      admin('mutation($ids: [ID!]!) { deleteApiKeys(ids: $ids) { result } }', { ids: keyIds.splice(0) }),
    async addProduct({ skus, price, stock, handle = skus[0]! }: NewProduct) {
      const { id: productId } = await mutate('createProduct', 'CreateProductInput', {
        translations: slugged(handle),
      });
      const sizes = skus.length > 1 ? await addSizes(productId, skus.length) : [];
      const input = skus.map((sku, index) => ({
        ...{ productId, sku, price: Math.round(price * 100), stockOnHand: stock, trackInventory: 'TRUE' },
        optionIds: sizes[index] ? [sizes[index].id] : [],
        translations: named(sizes[index] ? `${handle} ${sku}` : handle),
      }));
      const variants = await mutate('createProductVariants', '[CreateProductVariantInput!]', input, 'id sku');
      for (const { id, sku } of variants) ids.set(sku, id);
    },
    async addCollection(name: string, sku: string) {
      const settings = [
        { name: 'variantIds', value: JSON.stringify([ids.get(sku)]) },
        { name: 'combineWithAnd', value: 'true' },
      ];
      const input = {
        translations: slugged(name),
        filters: [{ code: 'variant-id-filter', arguments: settings }],
      };
      const { id } = await mutate('createCollection', 'CreateCollectionInput', input);
      // Vendure fills it in the background.
      const query = `{ collection(id: ${id}) { productVariants { totalItems } } }`;
      while ((await admin(query)).productVariants.totalItems === 0) await sleep(100);
    },
    remove: (sku: string) => admin(`mutation { deleteProductVariant(id: ${ids.get(sku)}) { result } }`),
    async fillCart(sku: string, quantity: number) {
      const shopper = session(`${url}/shop-api`);
      await shopper(
        `mutation { addItemToOrder(productVariantId: ${ids.get(sku)}, quantity: ${quantity}) { ${FAILURE} } }`,
      );
      return () =>
        shopper(`mutation {
          setCustomerForOrder(input: { emailAddress: "${randomUUID()}@example.com", firstName: "Test", lastName: "Shopper" }) { ${FAILURE} }
          setOrderShippingAddress(input: { streetLine1: "1 Example Street", countryCode: "GB" }) { ${FAILURE} }
          setOrderShippingMethod(shippingMethodId: 1) { ${FAILURE} }
          transitionOrderToState(state: "ArrangingPayment") { ${FAILURE} }
          addPaymentToOrder(input: { method: "card", metadata: {} }) { ... on Order { id code totalWithTax } ${FAILURE} }
        }`);
    },
    buy: async (sku: string, quantity: number): Promise<string> =>
      (await (await shop.fillCart(sku, quantity))()).id,
    async cancel(orderId: string, quantity: number) {
      const lines = [{ orderLineId: (await order(orderId)).lines[0].id, quantity }];
      await mutate('cancelOrder', 'CancelOrderInput', { orderId, lines }, FAILURE);
    },
    async refundWithoutRestock(orderId: string, quantity: number) {
      const { lines, payments } = await order(orderId);
      const input = {
        lines: [{ orderLineId: lines[0].id, quantity }],
        paymentId: payments[0].id,
        shipping: 0,
        adjustment: 0,
      };
      await mutate('refundOrder', 'RefundOrderInput', input, FAILURE);
    },
    addStock: async (sku: string, delta: number) =>
      update(sku, { stockOnHand: (await variant(sku)).stockOnHand + delta }),
    priceOf: async (sku: string) => (await variant(sku)).prices[0].price / 100,
    setPrice: (sku: string, price: number) => update(sku, { price: Math.round(price * 100) }),
    updateChannel: (fields: object) =>
      mutate('updateChannel', 'UpdateChannelInput', { id: 1, ...fields }, FAILURE),
  };
  return shop satisfies TestShop;
}

export type VendureShop = Awaited<ReturnType<typeof startVendureShop>>;
