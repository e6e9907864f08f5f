import type { z } from 'zod';
import { answerOf, checked } from '../../shops/replies.ts';
import { type Access, ShopError } from '../../shops/shop.ts';

/** Vendure took the request and turned it down. */
export class VendureRefusal extends ShopError {}

export class Forbidden extends ShopError {}

export type Ask = <Shape extends z.ZodType>(
  query: string,
  variables: object,
  shape: Shape,
) => Promise<z.output<Shape>>;

export function vendureClient({ address, credentials: { apiKey = '', channelToken }, send }: Access): Ask {
  const headers = {
    'content-type': 'application/json',
    'vendure-api-key': apiKey,
    ...(channelToken && { 'vendure-token': channelToken }),
  };
  return async (query, variables, shape) => {
    const reply = await send({
      url: address,
      headers,
      body: JSON.stringify({ query, variables }),
      secrets: [apiKey],
    });
    const { data, error } = answerOf(reply, address);
    if (!error) return checked(shape, data);
    if (error.code === 'FORBIDDEN' || error.code === 'UNAUTHORIZED') {
      throw new Forbidden(
        'Vendure does not accept the API key. It may have been revoked, or have lost a permission.',
      );
    }
    if (error.code === 'GRAPHQL_VALIDATION_FAILED') {
      throw new ShopError(`This is not the Admin API of a Vendure that Rungs knows: ${error.message}`);
    }
    const ErrorKind = error.code === 'INTERNAL_SERVER_ERROR' ? ShopError : VendureRefusal;
    throw new ErrorKind(`Vendure answered: ${error.message}`);
  };
}
