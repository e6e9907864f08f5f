import { type Auth, type BetterAuthOptions } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { betterAuth } from 'better-auth/minimal';
import type { Services } from '../../server/runtime/context.ts';
import { hashPassword, verifyPassword } from '../password-hashes.ts';
import { newToken } from '../tokens.ts';

const SESSION_SECONDS = 14 * 24 * 3600;

async function cookieSecret({ prisma }: Services): Promise<string> {
  const name = 'session-cookie';
  await prisma.secret.createMany({ data: { name, value: newToken() }, skipDuplicates: true });
  return (await prisma.secret.findUniqueOrThrow({ where: { name } })).value;
}

/** Its HTTP handler is never mounted: our own routes call the three functions that we use. */
export async function openBetterAuth(services: Services, cookieName: string): Promise<Auth> {
  return betterAuth<BetterAuthOptions>({
    secret: await cookieSecret(services),
    // Required, but used only for links in mail and redirects, of which there are none.
    baseURL: 'http://localhost',
    database: prismaAdapter(services.prisma, { provider: 'postgresql' }),
    user: { modelName: 'person', additionalFields: { role: { type: 'string', input: false } } },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      password: { hash: hashPassword, verify: verifyPassword },
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    advanced: {
      // Secure is added for each request, as one server may be reached both directly and through a proxy.
      useSecureCookies: false,
      cookiePrefix: 'rungs',
      cookies: { session_token: { name: cookieName } },
      database: { generateId: false },
      ipAddress: { disableIpTracking: true },
    },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
}
