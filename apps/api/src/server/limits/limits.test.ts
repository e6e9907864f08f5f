import { getIntrospectionQuery } from 'graphql';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { addKey } from '../../access/testing/browser.ts';
import { ADMIN_KEY } from '../../testing/client.ts';
import { addLadder, addProduct, MARKET } from '../../testing/fixtures.ts';
import { startTestServer, useTestServer } from '../../testing/server.ts';
import { openSocket } from '../../testing/socket.ts';

const server = useTestServer({ work: false });
const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join(' ');
const nested = (levels: number) =>
  `{ __type(name: "Query") ${'{ ofType '.repeat(levels)} { name } ${'}'.repeat(levels)} }`;
const evaluates = (count: number, selection = 'kind') =>
  `query($input: EvaluateInput!) { ${times(count, (i) => `e${i}: evaluate(input: $input) { ${selection} }`)} }`;
const input = (market: object = {}) => ({
  input: { market: { ...MARKET, ...market }, policy: { kind: 'FIXED' } },
});
const LADDERS =
  'products(first: $n) { nodes { scenarios(first: $n) { nodes { ladders(first: $n) { nodes { id } } } } } }';

const REFUSED: Record<string, [limit: string, query: string, variables?: Record<string, unknown>]> = {
  'deep fields': ['depth', nested(25)],
  'fields deeper than the parser goes': ['depth', `${'{a'.repeat(15_000)}${'}'.repeat(15_000)}`],
  'depth through fragments': [
    'depth',
    `{ ...f0 } ${times(30, (i) => `fragment f${i} on Query { ...f${i + 1} }`)}`,
  ],
  'many aliases': ['aliases', `{ ${times(501, (i) => `a${i}: __typename`)} }`],
  'aliases through a fragment': [
    'aliases',
    `{ ${times(30, (i) => `a${i}: shop { ...f }`)} } fragment f on Shop { ${times(30, (i) => `b${i}: timeZone`)} }`,
  ],
  'one field repeated': ['size', `{ ${'__typename '.repeat(5000)} }`],
  'repeats in an unused fragment': [
    'size',
    `{ __typename } fragment f on Query { ${'__typename '.repeat(5000)} }`,
  ],
  'fragments that double': [
    'size',
    `{ ...f0 } ${times(18, (i) => `fragment f${i} on Query { ...f${i + 1} ...f${i + 1} }`)}`,
  ],
  'too many tokens': ['size', `{ __typename ${'@a '.repeat(30_000)} }`],
  'many solves': ['cost', evaluates(300), input()],
  'fewer solves of a large stock in a variable': ['cost', evaluates(60), input({ stock: 10_000 })],
  'one large variable read many times': [
    'cost',
    evaluates(20),
    input({ arrivalPattern: Array(100_000).fill(1) }),
  ],
  'long sensitivity lists': [
    'cost',
    evaluates(
      12,
      `sensitivity(errors: [${'0 '.repeat(21)}]) { traffic { error } willingnessToPay { error } }`,
    ),
    input(),
  ],
  'pages within pages': ['cost', `query($n: Int) { ${LADDERS} }`, { n: 250 }],
  'pages sized by a default': ['cost', `query($n: Int = 250) { ${LADDERS} }`],
  'a negative page beside them': [
    'cost',
    `query($n: Int = 250) { a: products(first: -2000000000) { nodes { id } } ${LADDERS} }`,
  ],
  'simulations through a list': [
    'cost',
    'query($runs: Int!) { scenarios(first: 250) { nodes { latestLadder { policy { simulate(input: { runs: $runs, seed: 1 }) { meanRevenue } } } } } }',
    { runs: 100_000 },
  ],
};

describe.each([
  ['HTTP', (query: string, variables?: any) => server.request(query, variables)],
  [
    'WebSocket',
    (query: string, variables?: any) => openSocket(server.url, { key: ADMIN_KEY }).request(query, variables),
  ],
])('over %s', (_transport, request) => {
  it.each(Object.entries(REFUSED))(
    'refuses %s before running any of it',
    async (_name, [limit, query, variables]) => {
      const { data, errors } = await request(query, variables);
      expect({ data, errors }).toMatchObject({
        data: undefined,
        errors: [{ extensions: { code: 'TOO_LARGE', limit } }],
      });
    },
  );

  it('says what is wrong with an invalid operation', async () => {
    const firstError = async (query: string) => (await request(query)).errors[0];
    expect(await firstError('{')).toMatchObject({ extensions: { code: 'GRAPHQL_PARSE_FAILED' } });
    expect(await firstError('{ nothing }')).toMatchObject({
      locations: [{ line: 1, column: 3 }],
      extensions: { code: 'GRAPHQL_VALIDATION_FAILED' },
    });
    expect((await firstError('{ ...f } fragment f on Query { ...f }')).message).toMatch('within itself');
    expect(await firstError(`${'\n'.repeat(50_000)}{ product(sku: "\\u0000") { id } }`)).not.toHaveProperty(
      'locations',
    );
  });

  it('holds a key to its own rate', async () => {
    const key = await addKey(server, 'STOREFRONT', { requestsPerSecond: 5 });
    const socket = _transport === 'WebSocket' ? openSocket(server.url, { key: key.secret }) : key;
    const answers = await Promise.all(Array.from({ length: 100 }, () => socket.request('{ __typename }')));
    expect(new Set(answers.map(({ errors }) => errors?.[0].extensions.code))).toEqual(
      new Set([undefined, 'RATE_LIMITED']),
    );
    expect(await request('{ __typename }')).toHaveProperty('data.__typename');
    await vi.waitFor(() => key.query('{ __typename }'), { timeout: 30_000, interval: 300 });
  });
});

it('leaves honest use alone', async () => {
  await addLadder(server);
  await server.query(
    getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true, oneOf: true }),
  );
  await server.query(evaluates(48, 'simulate(input: { runs: 100, seed: 1 }) { meanRevenue }'), input());
  const ladder = `latestLadder { version policy { kind rungs { fromStock toStock price } feasibility { robust findings { message } }
    projection { expectedRevenue path { day stock { mean low high } } } } }`;
  await server.query(
    `{ products(first: 250) { totalCount nodes { sku currentScenario { ${ladder} } scenarios { nodes { ${ladder} } } } } }`,
  );
});

it('refuses a page or a body past its limit', async () => {
  expect((await server.request('{ products(first: 1000000) { nodes { id } } }')).errors![0].message).toMatch(
    'first must be from 0 to 250',
  );
  const body = JSON.stringify({ query: '{ __typename }', padding: 'x'.repeat(1_000_000) });
  for (const sent of [{ body }, { body: new Blob([body]).stream(), duplex: 'half' }]) {
    const response = await server.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      ...(sent as object),
    });
    expect([response.status, await response.json()]).toMatchObject([
      413,
      { errors: [{ extensions: { code: 'TOO_LARGE' } }] },
    ]);
  }
  expect(await openSocket(server.url, { key: ADMIN_KEY }).request(body)).toEqual({ closed: 1009 });
});

it('stops an answer whose stored lists turn out longer than the estimate assumed', async () => {
  const strict = await startTestServer({
    work: false,
    env: { RUNGS_MAX_COST: '1000', DATABASE_URL: server.databaseUrl },
  });
  onTestFinished(() => strict.stop());
  const sku = await addProduct(server, { stock: 400 });
  const { ladderId } = await addLadder(server, {
    sku,
    market: { ...MARKET, stock: 400, arrivalsPerDay: 400 },
    policy: { kind: 'GUARANTEED' },
  });
  const rungs = (fields: string) =>
    strict.request(`{ ladder(id: "${ladderId}") { policy { rungs { ${fields} } } } }`);
  expect((await rungs('price')).errors).toBeUndefined();
  expect((await rungs('price fromStock toStock')).errors).toMatchObject([
    { path: ['ladder', 'policy', 'rungs'], extensions: { code: 'TOO_LARGE', limit: 'cost' } },
  ]);
});
