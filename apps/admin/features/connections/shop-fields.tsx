import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import type { VariablesOf } from '../../lib/api/graphql.ts';
import type { Connection, Create } from './operations.ts';
import { UNTRIED } from './words.ts';

type Platform = Connection['platform'];
export type ShopValues = Partial<Record<string, string>>;

const FIELDS: Record<Platform, { name: string; label: string; description?: string; secret?: true }[]> = {
  VENDURE: [
    { name: 'url', label: 'Admin API address', description: 'Such as https://shop.example.com/admin-api' },
    {
      name: 'apiKey',
      label: 'API key',
      description: 'Its role needs ReadCatalog, ReadOrder and UpdateProduct',
      secret: true,
    },
    { name: 'channelToken', label: 'Channel token', description: 'Leave it empty for the default channel' },
  ],
  SHOPIFY: [
    { name: 'shop', label: 'Store', description: 'Such as example.myshopify.com' },
    {
      name: 'clientId',
      label: 'Client id',
      description: 'Of an app with read_products, write_products, read_orders and read_inventory',
    },
    { name: 'clientSecret', label: 'Client secret', secret: true },
    {
      name: 'accessToken',
      label: 'Access token',
      description: 'For an older app, instead of the client id',
      secret: true,
    },
  ],
};

const pathOf = (platform: Platform, name: string): string => `${platform.toLowerCase()}.${name}`;

export const shopFieldPaths = (platform: Platform): string[] =>
  FIELDS[platform].map(({ name }) => pathOf(platform, name));

export function shopInput(
  platform: Platform,
  values: ShopValues,
): Pick<VariablesOf<typeof Create>['input'], 'vendure' | 'shopify'> {
  const { url = '', apiKey = '', channelToken, shop = '', clientId, clientSecret, accessToken } = values;
  return platform === 'VENDURE'
    ? { vendure: { url, apiKey, channelToken } }
    : { shopify: { shop, clientId, clientSecret, accessToken } };
}

interface ShopFieldsProps {
  platform: Platform;
  values: ShopValues;
  onChange: (values: ShopValues) => void;
  errorAt: (path: string) => string | undefined;
}

export function ShopFields({ platform, values, onChange, errorAt }: ShopFieldsProps): ReactNode {
  return (
    <>
      {platform === 'SHOPIFY' && <Notice tone="warn">{UNTRIED}</Notice>}
      {FIELDS[platform].map(({ name, secret, ...texts }) => (
        <TextInput
          key={name}
          {...texts}
          type={secret ? 'password' : 'text'}
          autoComplete={secret ? 'new-password' : 'off'}
          value={values[name] ?? ''}
          onChange={(event) => onChange({ ...values, [name]: event.currentTarget.value })}
          error={errorAt(pathOf(platform, name))}
        />
      ))}
    </>
  );
}
