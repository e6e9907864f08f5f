import { expect, it } from 'vitest';
import { addLadder, addScenario, MARKET } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';

const server = useTestServer({ work: false });

const PARTS = {
  uncertainty: { traffic: 0.4, willingnessToPay: 0 },
  returns: { share: 0.3, days: 3 },
  sizes: [
    { stock: 5, share: 2 },
    { stock: 15, share: 1 },
  ],
};
const FIELDS =
  'market { uncertainty { traffic willingnessToPay } returns { share days } sizes { stock share } }';

it('keeps doubt, returns and sizes through storing, solving, copying and editing', async () => {
  const { scenarioId, ladderId } = await addLadder(server, {
    market: { ...MARKET, ...PARTS, uncertainty: { traffic: 0.4 } },
  });
  const text = `query($id: ID!) { ladder(id: $id) { inputs { ${FIELDS} } policy { projection { sizes { runOutProbability } } } } }`;
  const { inputs, policy } = (await server.query(text, { id: ladderId })).ladder;
  expect(inputs.market).toEqual(PARTS);
  const [scarce, ample] = policy.projection.sizes;
  expect(scarce.runOutProbability).toBeGreaterThan(ample.runOutProbability);

  const selection = `scenario { outdated ${FIELDS} }`;
  expect((await server.mutate('scenarioCopy', { scenarioId }, selection)).scenario.market).toEqual(PARTS);
  const edit = async (revision: number, fields: object) =>
    (await server.mutate('scenarioUpdate', { scenarioId, revision, ...fields }, selection)).scenario;
  expect(await edit(1, { name: 'Renamed' })).toEqual({ outdated: false, market: PARTS });
  expect(await edit(2, { market: MARKET })).toEqual({
    outdated: true,
    market: { uncertainty: null, returns: null, sizes: null },
  });
});

it.each([
  [{ uncertainty: { traffic: -0.1 } }, 'uncertainty.traffic'],
  [{ uncertainty: { willingnessToPay: 25 } }, 'uncertainty.willingnessToPay'],
  [{ returns: { share: 30, days: 7 } }, 'returns.share'],
  [{ returns: { share: 0.3, days: 0 } }, 'returns.days'],
  [{ sizes: [{ stock: 19, share: 1 }] }, 'sizes'],
  [{ sizes: [{ stock: 20, share: -1 }] }, 'sizes.0.share'],
])('names the field that is out of range in %j', async (part, field) => {
  const { scenarioId } = await addScenario(server);
  const { userErrors } = await server.attempt('scenarioUpdate', {
    scenarioId,
    revision: 1,
    market: { ...MARKET, ...part },
  });
  expect(userErrors[0].field.join('.')).toBe(`input.market.${field}`);
});
