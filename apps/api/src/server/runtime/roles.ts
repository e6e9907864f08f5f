import { Extensions, registerEnumType } from 'type-graphql';

export const Role = {
  ADMIN: 'ADMIN',
  MERCHANDISER: 'MERCHANDISER',
  VIEWER: 'VIEWER',
  CHECKOUT: 'CHECKOUT',
  STOREFRONT: 'STOREFRONT',
} as const;
export type Role = keyof typeof Role;

registerEnumType(Role, {
  name: 'Role',
  description: 'What a person or an API key may do.',
  valuesConfig: {
    ADMIN: { description: 'Everything, including people, keys and webhooks.' },
    MERCHANDISER: { description: 'Reads, plans and publishes.' },
    VIEWER: { description: 'Reads products, scenarios, ladders and sales.' },
    CHECKOUT: { description: 'Reads posted prices, and records holds, sales and returns.' },
    STOREFRONT: { description: 'Reads posted prices and their history, and nothing else.' },
  },
});

const ACTS_AS: Record<Role, readonly Role[]> = {
  ADMIN: ['ADMIN', 'MERCHANDISER', 'VIEWER', 'CHECKOUT', 'STOREFRONT'],
  MERCHANDISER: ['MERCHANDISER', 'VIEWER', 'STOREFRONT'],
  VIEWER: ['VIEWER', 'STOREFRONT'],
  CHECKOUT: ['CHECKOUT', 'STOREFRONT'],
  STOREFRONT: ['STOREFRONT'],
};

export function mayActAs(held: Role, anyOf: readonly Role[]): boolean {
  return anyOf.some((role) => ACTS_AS[held].includes(role));
}

/** Opens a field to these roles and those that include them. A root field without it stops the server from starting. */
export function Authorized(...roles: [Role, ...Role[]]): MethodDecorator & PropertyDecorator {
  return Extensions({ roles });
}
