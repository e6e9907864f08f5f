import { mapRules, type RuleName, type RuleType, type RuleValues } from '@rungs/pricing-core/internal';
import type { ResultOf } from '../../../lib/api/graphql.ts';
import type { RulesFields } from '../../../lib/api/plan-fields.ts';
import { readEndings, showEndings } from './endings.ts';
import { numberOf, readList, showList, textOf } from './numbers.ts';

type Rules = ResultOf<typeof RulesFields>;

/** Each rule as the text of its field, which is empty where the rule is not set. */
export type RulesDraft = Record<RuleName, string>;

interface Wording<Value> {
  read: (text: string, currency: string) => Value | null;
  show(value: Value, currency: string): string;
}

const orNull = (list: string[]): string[] | null => (list.length > 0 ? list : null);
const NUMBER: Wording<number> = { read: (text) => (text ? numberOf(text) : null), show: textOf };

const WORDINGS: { [Type in RuleType]: Wording<RuleValues[Type]> } = {
  amount: { read: (text) => text || null, show: textOf },
  amounts: { read: (text) => orNull(readList(text)), show: showList },
  share: NUMBER,
  percent: NUMBER,
  count: NUMBER,
  endings: { read: (text, currency) => orNull(readEndings(text, currency)), show: showEndings },
};

export function rulesDraftOf(rules: Rules, currency: string): RulesDraft {
  return mapRules((name, { type }) => {
    const wording: Wording<RuleValues[RuleType]> = WORDINGS[type];
    const value = rules[name];
    return value === null ? '' : wording.show(value, currency);
  });
}

export function rulesInputOf(draft: RulesDraft, currency: string): Rules {
  return mapRules((name, { type }) => WORDINGS[type].read(draft[name], currency)) as Rules;
}
