import { Field, ObjectType, registerEnumType } from 'type-graphql';
import { UserErrorCode } from '../errors/refusal.ts';
import { WithParameters } from './message-types.ts';

registerEnumType(UserErrorCode, {
  name: 'UserErrorCode',
  description: 'Why a mutation was refused.',
  valuesConfig: {
    INVALID: { description: 'A value is not acceptable.' },
    NOT_FOUND: { description: 'An id or SKU matches nothing.' },
    CONFLICT: { description: 'The request clashes with an earlier one, or with the present state.' },
    OUT_OF_STOCK: { description: 'Too few units are available.' },
    PRICE_CHANGED: { description: 'The posted price is above the most that the caller would pay.' },
    NOT_ROBUST: { description: 'Shoppers would gain by waiting.' },
    AMBIGUOUS: { description: 'A file can be read in more than one way; an option settles it.' },
    TOO_LARGE: { description: 'The input is past a stated limit.' },
  },
});

@ObjectType({ description: 'Bad input, or a refusal. Nothing was stored.' })
export class UserError extends WithParameters {
  @Field(() => UserErrorCode, { description: 'The kind of refusal, for programs.' })
  code!: UserErrorCode;

  @Field(() => [String], {
    nullable: true,
    description: 'The path to the input at fault, from the argument down.',
  })
  field!: string[] | null;

  @Field(() => String, { description: 'The cause, for people.' })
  message!: string;
}

/** The base of every mutation's answer. Resolvers leave `userErrors` out and throw a Refusal instead. */
@ObjectType()
export abstract class Payload {
  @Field(() => [UserError], { description: 'Empty when the mutation succeeded.' })
  userErrors?: UserError[];
}
