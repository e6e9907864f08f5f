import { RULE_NAMES, RULES, type RulesInput, type RuleType } from '@rungs/pricing-core/internal';
import { Field, Float, Int } from 'type-graphql';
import { InputAndObjectType } from '../../server/graphql/input-and-object-type.ts';
import { Decimal } from '../../server/graphql/scalars.ts';

const GRAPHQL_TYPES = {
  amount: Decimal,
  amounts: [Decimal],
  share: Float,
  percent: Float,
  count: Int,
  endings: [String],
} satisfies Record<RuleType, unknown>;

@InputAndObjectType('RulesInput', 'Rules', "The shop's limits on prices. The solver optimises within them.")
class RuleFields {
  [name: string]: unknown;
}

for (const name of RULE_NAMES) {
  const { type, description } = RULES[name];
  Field(() => GRAPHQL_TYPES[type], { nullable: true, description })(RuleFields.prototype, name);
}

export const Rules = RuleFields;
export type Rules = RulesInput;
