import type { LookupAddress } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import { pinnedTo, PrivateTarget, resolveTarget, type TargetPolicy } from './targets.ts';

const TIMEOUT_SECONDS = 10;

export interface Outcome {
  readonly status: number | null;
  /** Null when the endpoint took the delivery. */
  readonly error: string | null;
  readonly timedOut?: boolean;
}

export interface Message {
  readonly headers: Record<string, string>;
  readonly body: string;
}

function send(
  url: URL,
  addresses: LookupAddress[],
  { headers, body }: Message,
  signal: AbortSignal,
): Promise<number> {
  const options = {
    method: 'POST',
    headers,
    signal,
    agent: false,
    autoSelectFamily: true,
    lookup: pinnedTo(addresses),
  };
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? https : http).request(url, options, (response) => {
      resolve(response.statusCode ?? 0);
      // The answer's body is never read: it may be endless, and the log must not show another server's pages.
      response.destroy();
    });
    request.on('error', reject).on('close', () => reject(new Error('closed without an answer')));
    request.end(body);
  });
}

function explainStatus(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  const redirect = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  return `The endpoint answered ${status}.${redirect}`;
}

/** One POST. A failure is an outcome; it throws only when `stopping` aborts. */
export async function post(
  policy: TargetPolicy,
  url: URL,
  message: Message,
  stopping: AbortSignal,
): Promise<Outcome> {
  const timeout = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    const status = await send(
      url,
      await resolveTarget(policy, url),
      message,
      AbortSignal.any([timeout, stopping]),
    );
    return { status, error: explainStatus(status) };
  } catch (error) {
    stopping.throwIfAborted();
    if (error instanceof PrivateTarget) return { status: null, error: error.message };
    if (timeout.aborted)
      return { status: null, error: `No answer within ${TIMEOUT_SECONDS} s.`, timedOut: true };
    const { code, message: reason } = error as NodeJS.ErrnoException;
    return { status: null, error: `Could not reach ${url.host} (${code ?? reason}).` };
  }
}
