import { z } from 'zod';
import { answerOf, checked } from '../../shops/replies.ts';
import { type Access, ShopError } from '../../shops/shop.ts';

const grant = z.object({
  access_token: z.string().regex(/^[!-~]{1,2000}$/),
  expires_in: z.number().positive().nullish(),
});

/** A token is renewed once this share of its life has passed. */
const RENEW_AT = 0.9;

/** A lasting token, or one that the app's client credentials are exchanged for. It is kept in memory only. */
export class AccessToken {
  #current: { token: string; renewAt: number } | null = null;

  constructor(private readonly access: Access) {}

  get renewable(): boolean {
    return this.access.credentials.accessToken === undefined;
  }

  forget(): void {
    this.#current = null;
  }

  async get(): Promise<string> {
    const { address, credentials, send } = this.access;
    const { accessToken, clientId = '', clientSecret = '' } = credentials;
    if (accessToken !== undefined) return accessToken;
    if (this.#current && Date.now() < this.#current.renewAt) return this.#current.token;

    const form = { grant_type: 'client_credentials', client_id: clientId, client_secret: clientSecret };
    const reply = await send({
      url: `${address}/admin/oauth/access_token`,
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams(form).toString(),
      secrets: [clientSecret],
    });
    if ([400, 401, 403].includes(reply.status)) {
      throw new ShopError(
        'Shopify does not accept the client id and secret. The app must be installed on the store, and both must be in one organisation.',
      );
    }
    if (reply.status !== 200) answerOf(reply, address);
    const { access_token: token, expires_in: seconds } = checked(grant, reply.json);
    this.#current = { token, renewAt: Date.now() + (seconds ?? Infinity) * 1000 * RENEW_AT };
    return token;
  }
}
