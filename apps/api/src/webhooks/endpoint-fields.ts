import { setTimeout as sleep } from 'node:timers/promises';
import { refusal } from '../server/errors/refusal.ts';
import { requiredText } from '../server/errors/text.ts';
import type { WebhookEventType } from './events.ts';
import { PrivateTarget, resolveTarget, type TargetPolicy } from './targets.ts';

const URL_FIELD = ['input', 'url'];
const MAX_URL_LENGTH = 2000;
const MAX_DESCRIPTION_LENGTH = 200;
const LOOKUP_MILLISECONDS = 3000;

/** A name that does not resolve yet is accepted: the check is made again at every attempt. */
export async function checkedUrl(policy: TargetPolicy, text: string): Promise<string> {
  const url = URL.parse(requiredText(text, URL_FIELD, MAX_URL_LENGTH));
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
    throw refusal('INVALID', URL_FIELD, 'url must be a whole address that starts with https:// or http://.');
  }
  if (url.username || url.password) {
    throw refusal(
      'INVALID',
      URL_FIELD,
      'url must not hold a user name or password; verify the signature instead.',
    );
  }
  try {
    await Promise.race([resolveTarget(policy, url), sleep(LOOKUP_MILLISECONDS, null, { ref: false })]);
  } catch (error) {
    if (error instanceof PrivateTarget)
      throw refusal('INVALID', URL_FIELD, `url is refused: ${error.message}`);
  }
  return url.href;
}

export function checkedDescription(text: string): string {
  return text.trim() && requiredText(text, ['input', 'description'], MAX_DESCRIPTION_LENGTH);
}

export function checkedEventTypes(types: readonly WebhookEventType[]): WebhookEventType[] {
  if (types.length > 0) return [...new Set(types)];
  throw refusal('INVALID', ['input', 'eventTypes'], 'eventTypes must name at least one type.');
}
