import type { Page } from '@playwright/test';
import type { Stack } from './stack.ts';

export const MARKET = {
  stock: 40,
  days: 56,
  arrivalsPerDay: 4,
  curve: { logit: { midpoint: 80, spread: 18 } },
};

export function addProduct(stack: Stack, sku: string, fields: object = {}) {
  return stack.api(
    'mutation ($input: ProductUpsertInput!) { productUpsert(input: $input) { userErrors { message } } }',
    {
      input: {
        sku,
        title: `Product ${sku}`,
        stock: MARKET.stock,
        listPrice: '100.00',
        unitCost: '30.00',
        ...fields,
      },
    },
  );
}

/** A product with one solved scenario, whose season starts on 1 March 2100 unless told otherwise. Gives the scenario's id. */
export async function addScenario(stack: Stack, sku: string, fields: object = {}): Promise<string> {
  await addProduct(stack, sku);
  const { scenario } = await stack.api(
    'mutation ($input: ScenarioCreateInput!) { scenarioCreate(input: $input) { scenario { id } userErrors { message } } }',
    { input: { sku, name: 'Spring', startsAt: '2100-03-01T00:00:00Z', market: MARKET, ...fields } },
  );
  await stack.api(
    'mutation ($id: ID!) { ladderRecompute(input: { scenarioId: $id }) { userErrors { message } } }',
    { id: scenario.id },
  );
  return scenario.id;
}

/** Half a year of weekly sales for each SKU, at five prices. */
export async function addSales(stack: Stack, page: Page, skus: string[]) {
  const weeks = Array.from({ length: 26 }, (_, week) => {
    const price = [100, 80, 120, 90, 110][week % 5]!;
    const date = new Date(Date.UTC(2026, 0, 5 + 7 * week)).toISOString().slice(0, 10);
    return `${date},${price},${Math.round(9 * Math.exp((100 - price) / 35)) + (week % 3) - 1}`;
  });
  const csv = ['sku,date,price,units', ...skus.flatMap((sku) => weeks.map((week) => `${sku},${week}`))].join(
    '\n',
  );
  const upload = await page.request.post('/uploads', {
    data: Buffer.from(csv),
    headers: { origin: stack.url },
    failOnStatusCode: true,
  });
  await stack.api(
    'mutation ($id: ID!) { salesImport(input: { uploadId: $id }) { userErrors { message } } }',
    await upload.json(),
  );
}
