import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  isObjectType,
} from 'graphql';
import { asRefusal, ServiceError } from '../errors/refusal.ts';
import { refuseUnstorableText } from '../errors/text.ts';
import type { Context } from '../runtime/context.ts';
import { mayActAs, type Role } from '../runtime/roles.ts';
import { trimCodes } from './trim-codes.ts';

type Resolve = GraphQLFieldResolver<unknown, Context, object>;

export function requireRole(held: Role, roles: readonly Role[], what: string): void {
  if (mayActAs(held, roles)) return;
  throw new ServiceError('FORBIDDEN', `${what} needs the role ${roles.join(' or ')}; you have ${held}.`);
}

function withCleanArguments(resolve: Resolve): Resolve {
  return (source, args, context, info) => {
    refuseUnstorableText(args);
    trimCodes(args);
    return resolve(source, args, context, info);
  };
}

function withUserErrors(resolve: Resolve): Resolve {
  return async (...call) => {
    try {
      return { userErrors: [], ...((await resolve(...call)) as object) };
    } catch (error) {
      const refused = asRefusal(error);
      if (!refused) throw error;
      return { userErrors: refused.problems };
    }
  };
}

function withRoles(resolve: Resolve, roles: readonly Role[]): Resolve {
  return (source, args, context, info) => {
    requireRole(context.actor.role, roles, info.fieldName);
    return resolve(source, args, context, info);
  };
}

function guard(field: GraphQLField<unknown, Context, object>, isMutation: boolean): void {
  const roles = field.extensions.roles as Role[] | undefined;
  if (!roles && field.args.length === 0) return;
  const step = field.subscribe ? 'subscribe' : 'resolve';
  let resolve = withCleanArguments(field[step] ?? defaultFieldResolver);
  if (isMutation) resolve = withUserErrors(resolve);
  field[step] = roles ? withRoles(resolve, roles) : resolve;
}

/** Applies what every field shares: its role check, a check of text arguments, and refusals as `userErrors`. */
export function guardFields(schema: GraphQLSchema): void {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      if (roots.includes(type) && !field.extensions.roles) {
        throw new Error(`${type.name}.${field.name} has no @Authorized role.`);
      }
      guard(field as GraphQLField<unknown, Context, object>, type === schema.getMutationType());
    }
  }
}
