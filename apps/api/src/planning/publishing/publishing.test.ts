import { beforeAll, describe, expect, it } from 'vitest';
import { addKey } from '../../access/testing/browser.ts';
import {
  amountOf,
  codesOf,
  customLadder,
  manualClock,
  productOf,
  RISING,
  sell,
} from '../../selling/testing/shop.ts';
import { addLadder } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now, work: false, env: { RUNGS_REQUIRE_APPROVAL: 'true' } });
let colleague: Awaited<ReturnType<typeof addKey>>;

beforeAll(async () => void (colleague = await addKey(server, 'MERCHANDISER')));

const plan = (policy: object, sku?: string) => addLadder(server, { sku, policy, startsAt: clock.inDays(0) });
const approve = (publicationId: string) => colleague.attempt('publicationApprove', { publicationId });

async function ask(ladderId: string, overrideReason?: string): Promise<string> {
  const selection = 'ladder { live publication { id state } }';
  const { ladder } = await server.mutate('ladderPublish', { ladderId, overrideReason }, selection);
  expect(ladder).toMatchObject({ live: false, publication: { state: 'PENDING' } });
  return ladder.publication.id;
}

describe('with approval required', () => {
  it('publishes only once somebody else approves', async () => {
    const { sku, ladderId } = await plan(RISING);
    const publicationId = await ask(ladderId);
    expect(await ask(ladderId)).toBe(publicationId);
    expect(codesOf(await server.attempt('publicationApprove', { publicationId }))).toEqual(['CONFLICT']);
    expect(await amountOf(server, sku)).toBe('150.00');
    expect(codesOf(await approve(publicationId))).toEqual([]);
    expect(await amountOf(server, sku)).toBe('100.00');
    expect(codesOf(await approve(publicationId))).toEqual(['CONFLICT']);
  });

  it('does not publish what was rejected, superseded or archived', async () => {
    const { sku, ladderId, scenarioId } = await plan(RISING);
    const rejected = await ask(ladderId);
    await colleague.mutate('publicationReject', { publicationId: rejected, reason: 'Too early' });
    const superseded = await ask((await plan(RISING, sku)).ladderId);
    const archived = await ask(ladderId);
    await server.mutate('scenarioArchive', { scenarioId });
    for (const id of [rejected, superseded, archived])
      expect(codesOf(await approve(id))).toEqual(['CONFLICT']);
    expect(codesOf(await approve('nothing'))).toEqual(['NOT_FOUND']);
    expect(await productOf(server, sku, 'liveLadder { id }')).toEqual({ liveLadder: null });
  });

  it('checks the promise again at approval, and records the override', async () => {
    const { sku, ladderId } = await plan(RISING);
    await approve(await ask(ladderId));
    const flat = await plan(customLadder({ 20: '110.00' }), sku);
    const publicationId = await ask(flat.ladderId);
    await sell(server, sku, 6);
    expect(codesOf(await approve(publicationId))).toEqual(['NOT_ROBUST']);

    const change = { priceBefore: '120.00', priceAfter: '110.00', overrides: ['PRICE_CUT'] };
    const fields = Object.keys(change).join(' ');
    const { ladder } = await server.query(
      `{ ladder(id: "${flat.ladderId}") { publishPreview { ${fields} } } }`,
    );
    expect(ladder.publishPreview).toEqual(change);
    await approve(await ask(flat.ladderId, 'Matching a rival'));
    const list = `publications(overridden: true) { nodes { ${fields} state overrideReason decidedBy } }`;
    expect((await productOf(server, sku, list)).publications.nodes).toEqual([
      { ...change, state: 'PUBLISHED', overrideReason: 'Matching a rival', decidedBy: 'MERCHANDISER' },
    ]);
    const audit = await server.prisma.auditEntry.findMany({ where: { subjectId: flat.ladderId } });
    expect(audit.map(({ summary }) => summary).join()).toContain('Matching a rival');
  });
});
