import { availableParallelism } from 'node:os';
import { defaultDataDir } from '@rungs/db';
import { z } from 'zod';

/** A setting that cannot be used. Its message is one line for the operator. */
export class SettingsError extends Error {}

const MIN_SECRET_KEY_LENGTH = 32;
const MIN_ADMIN_KEY_LENGTH = 8;

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

const flag = z.stringbool({ error: 'must be true or false' });

export function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  return (
    url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !text.includes('*')
  );
}

const origin = z
  .string()
  .refine(isOrigin, 'must be a scheme and host without a path, such as https://shop.example.com')
  .transform((text) => new URL(text).origin);

const origins = z
  .string()
  .transform((text) => text.split(/[\s,]+/).filter(Boolean))
  .pipe(
    z.array(z.union([z.literal('*'), origin], 'must list origins such as https://shop.example.com, or be *')),
  );

const variables = z.object({
  PORT: wholeNumber(0, 65535).default(4000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z
    .string()
    .refine((url) => /^postgres(ql)?:\/\//.test(url), 'must start with postgresql://')
    .optional(),
  RUNGS_DATA_DIR: z.string().default(defaultDataDir),
  RUNGS_ADMIN_KEY: z
    .string()
    .min(MIN_ADMIN_KEY_LENGTH, `must be at least ${MIN_ADMIN_KEY_LENGTH} characters long`)
    .regex(/^[!-~]+$/, 'must be printable ASCII without spaces')
    .optional(),
  RUNGS_PUBLIC_URL: origin.optional(),
  RUNGS_CORS_ORIGINS: origins.default([]),
  RUNGS_TRUSTED_PROXIES: wholeNumber(0, 10).default(0),
  RUNGS_RATE_LIMIT: wholeNumber(1, 1e9).default(20_000),
  RUNGS_MAX_COST: wholeNumber(1000, 1e12).default(1_000_000),
  RUNGS_MAX_SUBSCRIPTIONS: wholeNumber(1, 1e7).default(10_000),
  RUNGS_WEBHOOKS_ALLOW_PRIVATE: flag.default(false),
  RUNGS_CONNECTIONS_ALLOW_PRIVATE: flag.default(false),
  RUNGS_SECRET_KEY: z
    .string()
    .trim()
    .min(MIN_SECRET_KEY_LENGTH, `must be at least ${MIN_SECRET_KEY_LENGTH} characters long`)
    .optional(),
  RUNGS_SHOW_PROMISE: flag.default(false),
  RUNGS_TIME_ZONE: z.string().refine(isTimeZone, 'must be a time zone such as Europe/Paris').default('UTC'),
  RUNGS_REQUIRE_APPROVAL: flag.default(false),
  RUNGS_SOLVER_THREADS: wholeNumber(1, 256).default(availableParallelism()),
  RUNGS_SOLVER_DEADLINE_SECONDS: wholeNumber(1, 3600).default(60),
  RUNGS_WARM_UP: flag.default(true),
  RUNGS_DATABASE_POOL_SIZE: wholeNumber(2, 1000).default(10),
  RUNGS_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .default('info'),
});

export const SETTING_NAMES: readonly string[] = Object.keys(variables.shape);

/** Checked settings, under the names of their environment variables. */
export type Settings = Readonly<z.output<typeof variables>>;

export function readSettings(env: Record<string, string | undefined>): Settings {
  // Compose files and CI systems pass unset variables as empty text.
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  const parsed = variables.safeParse(given);
  if (parsed.success) return parsed.data;
  // Values are left out: they may be secrets.
  const problems = parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`);
  throw new SettingsError(`${problems.join('; ')}.`);
}
