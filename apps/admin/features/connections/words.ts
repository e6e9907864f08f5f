import type { Tone } from '../../components/theme/tones.ts';
import type { Format } from '../../lib/format/format.ts';
import type { Connection } from './operations.ts';

export const PLATFORM_NAMES: Record<Connection['platform'], string> = {
  VENDURE: 'Vendure',
  SHOPIFY: 'Shopify',
};

export const UNTRIED =
  'The Shopify connection has not been tried on a live store. Let it watch for a few days, and begin with one product.';

export const HEALTH: Record<Connection['health'], { label: string; tone: Tone }> = {
  STARTING: { label: 'Reading the shop', tone: 'info' },
  HEALTHY: { label: 'In step', tone: 'good' },
  BEHIND: { label: 'Behind', tone: 'warn' },
  FAILING: { label: 'Not working', tone: 'bad' },
  DISCONNECTING: { label: 'Putting prices back', tone: 'info' },
  DISCONNECTED: { label: 'Disconnected', tone: 'neutral' },
};

export function timeAgo(format: Format, seconds: number): string {
  if (seconds < 120) return `${format.count(seconds, 'second')} ago`;
  if (seconds < 7200) return `${format.count(seconds / 60, 'minute')} ago`;
  return `${seconds < 172_800 ? format.count(seconds / 3600, 'hour') : format.count(seconds / 86_400, 'day')} ago`;
}
