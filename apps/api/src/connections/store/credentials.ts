import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Connection } from '@rungs/db';
import type { Settings } from '../../server/runtime/settings.ts';
import { type Credentials, ShopError } from '../shops/shop.ts';

const CIPHER = 'aes-256-gcm';
const KEY_FILE = 'secret.key';

const keyFileOf = (settings: Settings): string => path.resolve(settings.RUNGS_DATA_DIR, KEY_FILE);

async function readSecret(settings: Settings): Promise<string | null> {
  if (settings.RUNGS_SECRET_KEY) return settings.RUNGS_SECRET_KEY;
  try {
    return (await fs.readFile(keyFileOf(settings), 'utf8')).trim();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw error;
  }
}

/** The file appears whole or not at all, and of two processes that make one, both use the first. */
async function makeSecret(settings: Settings): Promise<string> {
  const file = keyFileOf(settings);
  const draft = `${file}.${randomBytes(8).toString('hex')}`;
  await fs.mkdir(path.dirname(file), { recursive: true });
  await fs.writeFile(draft, `${randomBytes(32).toString('base64url')}\n`, { mode: 0o600, flush: true });
  try {
    await fs.link(draft, file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    await fs.rm(draft);
  }
  return (await fs.readFile(file, 'utf8')).trim();
}

const keyFrom = (secret: string): Buffer =>
  Buffer.from(hkdfSync('sha256', secret, '', 'connection credentials', 32));

/** The address is sealed in, so that whoever can edit the database cannot have the key sent elsewhere. */
export async function sealCredentials(
  settings: Settings,
  address: string,
  credentials: Credentials,
): Promise<string> {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(
    CIPHER,
    keyFrom((await readSecret(settings)) ?? (await makeSecret(settings))),
    nonce,
  );
  cipher.setAAD(Buffer.from(address));
  const sealed = Buffer.concat([cipher.update(JSON.stringify(credentials)), cipher.final()]);
  return [nonce, cipher.getAuthTag(), sealed].map((part) => part.toString('base64url')).join('.');
}

export async function openCredentials(
  settings: Settings,
  { address, credentials }: Pick<Connection, 'address' | 'credentials'>,
): Promise<Credentials> {
  const secret = await readSecret(settings);
  const [nonce, tag, sealed] = (credentials ?? '').split('.').map((part) => Buffer.from(part, 'base64url'));
  try {
    if (secret !== null && nonce && tag && sealed) {
      const decipher = createDecipheriv(CIPHER, keyFrom(secret), nonce, { authTagLength: 16 });
      decipher.setAAD(Buffer.from(address)).setAuthTag(tag);
      return JSON.parse(Buffer.concat([decipher.update(sealed), decipher.final()]).toString()) as Credentials;
    }
  } catch {
    // Another key. Said below.
  }
  throw new ShopError(
    `The shop's key cannot be decrypted here. Start Rungs with the RUNGS_SECRET_KEY or the ${KEY_FILE} that it was stored with, or enter the shop's key again.`,
  );
}
