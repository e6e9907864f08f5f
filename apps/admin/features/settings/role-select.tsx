import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { ROLE_NAMES } from '../../lib/words.ts';

export const ROLE_RIGHTS = {
  STOREFRONT: 'Reads posted prices and their history, and nothing else. Safe in a browser.',
  CHECKOUT: 'Reads posted prices, and records holds, sales and returns.',
  VIEWER: 'Sees products, scenarios and sales, and changes nothing.',
  MERCHANDISER: 'Imports, plans and publishes.',
  ADMIN: 'Does everything, and manages people, keys and webhooks.',
};
export type Role = keyof typeof ROLE_RIGHTS;

export const KEY_ROLES = Object.keys(ROLE_RIGHTS) as Role[];
export const PERSON_ROLES: Role[] = ['VIEWER', 'MERCHANDISER', 'ADMIN'];

interface RoleSelectProps extends Omit<NativeSelectProps, 'onChange'> {
  roles: readonly Role[];
  value: Role;
  onChange: (role: Role) => void;
}

export function RoleSelect({ roles, onChange, ...select }: RoleSelectProps): ReactNode {
  return (
    <NativeSelect
      label="Role"
      description={ROLE_RIGHTS[select.value]}
      inputWrapperOrder={['label', 'input', 'description', 'error']}
      data={roles.map((value) => ({ value, label: ROLE_NAMES[value] ?? value }))}
      onChange={(event) => onChange(event.currentTarget.value as Role)}
      {...select}
    />
  );
}
