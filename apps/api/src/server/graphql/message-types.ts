import 'reflect-metadata';
import type { Prisma } from '@rungs/db';
import type { MessageParameter as Parameter } from '@rungs/pricing-core';
import { Field, Int, ObjectType } from 'type-graphql';

@ObjectType({
  description:
    'A value inside a message, so that a screen can show it in its own way without reading the English.',
})
export class MessageParameter implements Parameter {
  @Field(() => String, { description: 'Its part in the sentence, such as `gain`.' })
  name!: string;

  @Field(() => String, {
    description:
      'MONEY, DAY, FIELD, POLICY, or HINT for words meant only for programmers. More may be added: leave their text as it is.',
  })
  kind!: string;

  @Field(() => String, {
    description: "An amount, days from the season's start, an input's dotted path, or a PolicyKind.",
  })
  value!: string;

  @Field(() => String, {
    nullable: true,
    description: "Of MONEY. Null for a fit's prices, which are in the product's.",
  })
  currency?: string;

  @Field(() => Int, { description: 'Where its text starts in the message, in UTF-16 code units.' })
  start!: number;

  @Field(() => Int, { description: 'Just past the end of its text.' })
  end!: number;
}

/** The base of a type that has a `message`. */
@ObjectType()
export abstract class WithParameters {
  @Field(() => [MessageParameter], {
    nullable: true,
    description:
      'The values inside `message`, in order. Null or empty where it has none, or was stored by 0.1.0.',
  })
  parameters?: Parameter[] | Prisma.JsonValue;
}
