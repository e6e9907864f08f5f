import http from 'node:http';
import https from 'node:https';
import { pinnedTo, PrivateTarget, resolveTarget, type TargetPolicy } from '../../webhooks/targets.ts';
import { ShopError, type ShopReply, type ShopRequest } from './shop.ts';

const TIMEOUT_SECONDS = 60;
const MAX_REPLY_MEGABYTES = 16;

async function readJson(
  response: http.IncomingMessage,
  host: string,
  secrets: readonly string[],
): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_REPLY_MEGABYTES * 1e6)
      throw new ShopError(`${host} answered with over ${MAX_REPLY_MEGABYTES} MB.`);
    chunks.push(chunk);
  }
  try {
    const body = Buffer.concat(chunks).toString();
    return JSON.parse(secrets.reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), body));
  } catch {
    return undefined;
  }
}

function respond(url: URL, options: https.RequestOptions, body: string): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => {
    let answered = false;
    const request = (url.protocol === 'https:' ? https : http).request(url, options, (response) => {
      answered = true;
      resolve(response);
    });
    request.on('error', (error: NodeJS.ErrnoException) => {
      // The shop may close an idle socket just as it is used again.
      if (!answered && request.reusedSocket && error.code === 'ECONNRESET')
        resolve(respond(url, { ...options, agent: false }, body));
      else reject(error);
    });
    request.end(body);
  });
}

/** One POST to a checked address. No redirect is followed, as it could carry the key elsewhere. */
export async function sendToShop(
  policy: TargetPolicy,
  request: ShopRequest,
  stopping: AbortSignal,
): Promise<ShopReply> {
  const url = new URL(request.url);
  const timeout = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    const options = {
      method: 'POST',
      headers: { accept: 'application/json', 'user-agent': 'Rungs', ...request.headers },
      signal: AbortSignal.any([timeout, stopping]),
      autoSelectFamily: true,
      lookup: pinnedTo(await resolveTarget(policy, url, 'RUNGS_CONNECTIONS_ALLOW_PRIVATE')),
    };
    const response = await respond(url, options, request.body);
    return {
      status: response.statusCode ?? 0,
      retryAfterSeconds: Number(response.headers['retry-after']) || null,
      json: await readJson(response, url.host, request.secrets),
    };
  } catch (error) {
    stopping.throwIfAborted();
    if (error instanceof ShopError) throw error;
    if (error instanceof PrivateTarget) throw new ShopError(error.message);
    if (timeout.aborted) throw new ShopError(`${url.host} did not answer within ${TIMEOUT_SECONDS} s.`);
    throw new ShopError(
      `Rungs cannot reach ${url.host} (${(error as NodeJS.ErrnoException).code ?? 'no answer'}).`,
    );
  }
}
