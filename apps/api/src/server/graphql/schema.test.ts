import { existsSync, readFileSync } from 'node:fs';
import {
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  isInputObjectType,
  isObjectType,
  validateSchema,
} from 'graphql';
import { expect, it } from 'vitest';
import { schema } from '../../features.ts';
import { guardFields } from './guard-fields.ts';

const CONTRACT = new URL('../../../../../../shared/api.graphql', import.meta.url);

it('is a valid schema in which every type and field has a description', () => {
  expect(validateSchema(schema())).toEqual([]);
  const undescribed = Object.values(schema().getTypeMap())
    .filter((type) => !type.name.startsWith('__'))
    .flatMap((type) => [
      ...(type.description || ['Query', 'Mutation', 'Subscription'].includes(type.name) ? [] : [type.name]),
      ...(isObjectType(type) || isInputObjectType(type) ? Object.values<any>(type.getFields()) : [])
        .filter((field) => !field.description)
        .map((field) => `${type.name}.${field.name}`),
    ]);
  expect(undescribed).toEqual([]);
});

it.skipIf(!existsSync(CONTRACT))('is a superset of the agreed contract, with the same defaults', () => {
  const contract = buildSchema(readFileSync(CONTRACT, 'utf8'));
  expect(findBreakingChanges(contract, schema())).toEqual([]);
  expect(findDangerousChanges(contract, schema()).filter(({ type }) => type.includes('DEFAULT'))).toEqual([]);
});

it('refuses to build with a root field that names no role', () => {
  expect(() => guardFields(buildSchema('type Query { open: String }'))).toThrow(
    'Query.open has no @Authorized role.',
  );
});
