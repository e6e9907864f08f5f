import { expect, it } from 'vitest';
import { useTestServer } from '../../testing/server.ts';

const logged: { msg: string }[] = [];
const server = useTestServer({
  work: false,
  env: { RUNGS_WARM_UP: 'true', RUNGS_LOG_LEVEL: 'debug' },
  logStream: { write: (line) => logged.push(JSON.parse(line)) },
});

it('warms up, and leaves nothing stored', async () => {
  await expect.poll(() => logged.find(({ msg }) => msg.includes('warm')), { timeout: 60_000 }).toBeDefined();
  expect(logged.filter(({ msg }) => msg.includes('warm'))).toMatchObject([{ msg: 'warmed up' }]);
  const { product, scenario, ladder, auditEntry } = server.prisma;
  expect(
    await Promise.all([product, scenario, ladder, auditEntry].map((table: any) => table.count())),
  ).toEqual([0, 0, 0, 0]);
});
