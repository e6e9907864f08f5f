import type { Platform } from '../shops/shop.ts';
import { shopify } from './shopify/shopify.ts';
import { vendure } from './vendure/vendure.ts';

export const PLATFORMS = { VENDURE: vendure, SHOPIFY: shopify } satisfies Record<string, Platform>;
export type PlatformName = keyof typeof PLATFORMS;

export const platformOf = ({ platform }: { platform: string }): Platform =>
  PLATFORMS[platform as PlatformName];
