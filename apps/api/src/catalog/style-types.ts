import { Field, ObjectType } from 'type-graphql';
import { connectionOf } from '../server/graphql/pages.ts';

@ObjectType({ description: 'Products, usually sizes, that share one price, one scenario and one promise.' })
export class Style {
  @Field(() => String, { description: "The shop's own code for it. Unique, and case-sensitive." })
  code!: string;

  @Field(() => String, { description: 'Its name.' })
  title!: string;
}

@ObjectType({ description: 'A page of styles.' })
export class StyleConnection extends connectionOf(() => Style) {}
