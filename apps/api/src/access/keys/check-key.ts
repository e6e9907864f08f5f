import { CachedUntilChanged } from '../../server/database/cached-until-changed.ts';
import { type Actor, perProcess, type Services } from '../../server/runtime/context.ts';
import { ACCESS_TOPIC } from '../../server/runtime/feature.ts';
import { hashToken } from '../tokens.ts';

export const KEY_PREFIX = 'rungs_';

const ADMIN_KEY_ACTOR: Actor = { kind: 'API_KEY', id: 'admin-key', name: 'RUNGS_ADMIN_KEY', role: 'ADMIN' };
const NOTE_USE_MILLISECONDS = 60_000;

interface KnownKey {
  readonly actor: Actor;
  useNotedAt: number;
}

export const knownKeys = perProcess(({ changes }) => new CachedUntilChanged<KnownKey>(changes, ACCESS_TOPIC));

const adminKeyHash = perProcess(
  ({ settings }) => settings.RUNGS_ADMIN_KEY && hashToken(settings.RUNGS_ADMIN_KEY),
);

async function loadKey({ prisma }: Services, secretHash: string): Promise<KnownKey | null> {
  const key = await prisma.apiKey.findUnique({ where: { secretHash, revokedAt: null } });
  if (!key) return null;
  const { id, name, role, requestsPerSecond } = key;
  return {
    actor: { kind: 'API_KEY', id, name, role, requestsPerSecond: requestsPerSecond ?? undefined },
    useNotedAt: key.lastUsedAt?.getTime() ?? 0,
  };
}

/** In the background and once a minute, so that no request waits for it. */
function noteUse({ prisma, now, logger }: Services, key: KnownKey): void {
  const lastUsedAt = now();
  if (lastUsedAt.getTime() - key.useNotedAt < NOTE_USE_MILLISECONDS) return;
  key.useNotedAt = lastUsedAt.getTime();
  prisma.apiKey
    .updateMany({ where: { id: key.actor.id }, data: { lastUsedAt } })
    .catch((error: unknown) => logger.debug({ err: error }, 'could not note the use of a key'));
}

export async function actorOfKey(services: Services, secret: string): Promise<Actor | null> {
  // Hashes are compared, so the time that takes says nothing about a secret.
  const secretHash = hashToken(secret);
  if (secretHash === adminKeyHash(services)) return ADMIN_KEY_ACTOR;
  if (!secret.startsWith(KEY_PREFIX)) return null;
  const key = await knownKeys(services).get(secretHash, () => loadKey(services, secretHash));
  if (key) noteUse(services, key);
  return key?.actor ?? null;
}
