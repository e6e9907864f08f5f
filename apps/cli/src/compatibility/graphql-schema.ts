import fs from 'node:fs';
import path from 'node:path';
import { installRoot } from '@rungs/db';
import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  isInputObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { Surface } from './surface.ts';

/** graphql-js compares the defaults of arguments, but not those of input fields. */
function changedInputDefaults(before: GraphQLSchema, after: GraphQLSchema): string[] {
  return Object.values(before.getTypeMap())
    .filter(isInputObjectType)
    .flatMap((type) => {
      const successor = after.getType(type.name);
      const fields = isInputObjectType(successor) ? successor.getFields() : {};
      return Object.values(type.getFields())
        .filter(({ name, defaultValue }) => defaultValue !== undefined && name in fields)
        .filter(({ name, defaultValue }) => JSON.stringify(defaultValue) !== JSON.stringify(fields[name]?.defaultValue))
        .map(({ name }) => `${type.name}.${name} has changed its default.`);
    });
}

export const graphqlSchema: Surface = {
  file: 'schema.graphql',
  describe: () => fs.readFileSync(path.join(installRoot(), 'apps/api/schema.graphql'), 'utf8'),
  breakingChanges(snapshot, current) {
    const [before, after] = [buildSchema(snapshot), buildSchema(current)];
    const changedDefaults = findDangerousChanges(before, after).filter(
      ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
    );
    const changes = [...findBreakingChanges(before, after), ...changedDefaults];
    return [...changes.map(({ description }) => description), ...changedInputDefaults(before, after)];
  },
};
