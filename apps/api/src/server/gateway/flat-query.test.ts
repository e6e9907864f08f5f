import { parse } from 'graphql';
import { expect, it } from 'vitest';
import { schema } from '../../features.ts';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { flatQueryOf } from './flat-query.ts';

const server = useTestServer({ work: false });
const prices = (fields: string) =>
  `query Read($skus: [String!]!) { list: prices(skus: $skus) { ${fields} } }`;
const FLAT = prices('__typename sku money: amount currency soldOut maxUnitsPerOrder');

it('takes plain properties of a list, and nothing else', () => {
  const texts = [FLAT, prices('lowestIn30Days'), prices('sku @skip(if: true)'), '{ shop { timeZone } }'];
  expect(texts.map((text) => flatQueryOf(schema(), parse(text)) !== null)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

it("gives Apollo's very answer", async () => {
  const skus = [await addProduct(server), 'unknown', await addProduct(server, { listPrice: null, stock: 0 })];
  const ask = async (query: string, { accept = '*/*', ...rest }: Record<string, any>) => {
    const headers = { 'content-type': 'application/json', accept };
    const response = await server.fetch('/graphql', {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, ...rest }),
    });
    return [response.status, response.headers.get('content-type'), await response.text()];
  };
  for (const request of [
    { variables: { skus } },
    { variables: { skus }, operationName: 'Other' },
    { variables: { skus }, operationName: 'Read', accept: 'application/json, text/plain, */*' },
    {
      variables: { skus },
      accept: 'application/graphql-response+json, application/graphql+json, application/json',
    },
    { variables: { skus }, accept: 'application/graphql-response+json,application/json;q=0.9' },
    { variables: { skus: skus[0] } },
    { variables: { skus: [1] } },
    { variables: { skus: ['\0'] } },
    { variables: { skus: Array(251).fill('x') } },
    {},
  ]) {
    // The padding makes it too long for the short way.
    expect(await ask(FLAT, request)).toEqual(await ask(FLAT.padEnd(600), request));
  }
});
