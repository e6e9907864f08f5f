import type { IncomingMessage } from 'node:http';
import { ServiceError } from '../../server/errors/refusal.ts';
import type { PublicRoute } from '../../server/runtime/feature.ts';
import { platformOf } from '../platforms/index.ts';
import { openCredentials } from '../store/credentials.ts';

const MAX_BYTES = 2_000_000;
/** A rush of webhooks starts no more than one poll in this time. */
const SPACING_MILLISECONDS = 1000;

const unsigned = (): ServiceError =>
  new ServiceError('UNAUTHENTICATED', 'This is no signed webhook of a connected shop.');

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BYTES)
      throw new ServiceError('TOO_LARGE', `A webhook may have ${MAX_BYTES} bytes at most.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Webhooks come in any order or not at all, so one only brings the next poll forward. Its content is not read. */
export const webhookRoute: PublicRoute = {
  method: 'post',
  path: '/connections/:id/webhook',
  roles: 'public',
  async handle(request, response, { prisma, settings, now }) {
    const id = /^[\w-]{1,40}$/.exec(String(request.params.id))?.[0] ?? '';
    const connection = await prisma.connection.findUnique({ where: { id, state: 'CONNECTED' } });
    const credentials = connection && (await openCredentials(settings, connection).catch(() => null));
    if (!credentials) throw unsigned();
    if (!platformOf(connection).isSignedWebhook?.(credentials, request.headers, await readBody(request)))
      throw unsigned();
    const soon = new Date(
      Math.max(now().getTime(), (connection.caughtUpAt?.getTime() ?? 0) + SPACING_MILLISECONDS),
    );
    await prisma.connection.updateMany({
      where: { id, failures: 0, nextPollAt: { gt: soon } },
      data: { nextPollAt: soon },
    });
    response.status(200).end();
  },
};
