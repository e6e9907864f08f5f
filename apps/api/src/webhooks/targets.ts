import type { LookupAddress } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import type { Services } from '../server/runtime/context.ts';

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

export type TargetPolicy = Pick<Services, 'resolveHost' | 'settings'>;

/** The setting that allows private addresses. */
type Allowance = 'RUNGS_WEBHOOKS_ALLOW_PRIVATE' | 'RUNGS_CONNECTIONS_ALLOW_PRIVATE';

export class PrivateTarget extends Error {
  constructor(host: string, allowance: Allowance) {
    super(`${host} is a private, loopback or link-local target; ${allowance} allows those.`);
  }
}

/** An allow-list: every special range is refused, with the IPv6 ones that can wrap an IPv4 address. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed instanceof ipaddr.IPv4 || parsed.match(GLOBAL_IPV6));
}

/** The addresses to connect to. One private address among them refuses the whole host. */
export async function resolveTarget(
  { resolveHost, settings }: TargetPolicy,
  url: URL,
  allowance: Allowance = 'RUNGS_WEBHOOKS_ALLOW_PRIVATE',
): Promise<LookupAddress[]> {
  // URL has already turned spellings such as 0x7f.1 into the usual form.
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const guarded = !settings[allowance];
  if (guarded && /(^|\.)localhost\.?$/.test(host)) throw new PrivateTarget(host, allowance);
  const addresses = isIP(host) ? [{ address: host, family: isIP(host) }] : await resolveHost(host);
  if (guarded && !addresses.every(({ address }) => isPublicAddress(address)))
    throw new PrivateTarget(host, allowance);
  return addresses;
}

/** The socket gets the addresses that were checked, so a second answer from DNS cannot send it elsewhere. */
export function pinnedTo(addresses: LookupAddress[]): LookupFunction {
  return (_host, _options, found) => process.nextTick(found, null, addresses);
}
