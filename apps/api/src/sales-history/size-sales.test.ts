import { expect, it } from 'vitest';
import { addProduct } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const server = useTestServer();

it('takes shares from imported sales, leaving out the days after a size was gone', async () => {
  await addProduct(server, { sku: 'M', style: 'KNIT', stock: 0 });
  await addProduct(server, { sku: 'L', style: 'KNIT', stock: 50 });
  // M sold three times as fast as L, but only for the first 10 of 30 days.
  const lines = Array.from({ length: 30 }, (_, day) => {
    const date = `2026-03-${String(day + 1).padStart(2, '0')}`;
    return [`${day},${date},L,150,10`, ...(day < 10 ? [`${day},${date},M,150,30`] : [])];
  });
  const body = ['order id,date,sku,price,quantity', ...lines.flat()].join('\n');
  const { id } = (await (await server.fetch('/uploads', { method: 'POST', body })).json()) as { id: string };
  await server.mutate('salesImport', { uploadId: id });

  const { sizes } = (await server.query('{ style(code: "KNIT") { sizes { share } } }')).style;
  expect(sizes[0].share).toBeCloseTo(0.75, 2);
});
