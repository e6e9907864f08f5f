import { SimpleGrid, Stack, Text } from '@mantine/core';
import { RULE_NAMES, type RuleName } from '@rungs/pricing-core/internal';
import type { ReactNode } from 'react';
import { Section } from '../../../components/layout/section.tsx';
import { graphql } from '../../../lib/api/graphql.ts';
import { useLatest } from '../../../lib/api/use-latest.ts';
import { useFormat } from '../../../lib/session.ts';
import { type FormProps, PART_NAMES } from '../draft/draft.ts';
import type { EvaluateInput } from '../api/operations.ts';
import { AFTER_EDITING_MS } from '../results/evaluation.ts';
import { RuleField } from './rule-field.tsx';

const RulesCost = graphql(`
  query RulesCost($input: EvaluateInput!) {
    evaluate(input: $input) {
      rulesCost {
        cost
        binding
        rules {
          rule
          binds
          cost
        }
      }
    }
  }
`);

interface RulesCardProps extends FormProps {
  input: EvaluateInput | null;
  /** The highest price that a fitted curve gets unless another is typed. */
  cap: string | null;
}

export function RulesCard({ draft, edit, errorAt, currency, input, cap }: RulesCardProps): ReactNode {
  const format = useFormat();
  const ownPrices = draft.policy.kind === 'CALENDAR' || draft.policy.kind === 'CUSTOM_LADDER';
  const priced = input !== null && !ownPrices && RULE_NAMES.some((rule) => draft[rule]);
  const { answer, pending, problems } = useLatest(RulesCost, priced ? { input } : null, AFTER_EDITING_MS);
  const cost = priced && problems.length === 0 ? answer?.data.evaluate.rulesCost : undefined;
  const binding = RULE_NAMES.find((rule) => rule === cost?.binding);

  function describe(rule: RuleName): string {
    const held = cost?.rules.find((entry) => entry.rule === rule && entry.binds);
    const origin =
      rule === 'maxPrice' &&
      cap !== null &&
      Number(input?.rules?.maxPrice) === Number(cap) &&
      `Capped at ${format.money(cap, currency)}, a quarter above the prices that the forecast knows.`;
    const description =
      held &&
      (held.cost === null ? 'Holds revenue down.' : `Costs ${format.roughMoney(held.cost, currency)}.`);
    return [origin, description].filter(Boolean).join(' ');
  }

  return (
    <Section
      title="Rules"
      description={
        ownPrices
          ? 'Your own prices are checked against these.'
          : 'Optional. Rungs finds the best prices within them.'
      }
    >
      <Stack gap="sm">
        <SimpleGrid cols={2} spacing="sm">
          {RULE_NAMES.map((rule) => (
            <RuleField
              key={rule}
              rule={rule}
              currency={currency}
              value={draft[rule]}
              error={errorAt(`rules.${rule}`)}
              description={describe(rule)}
              onChange={(text) => edit({ [rule]: text })}
            />
          ))}
        </SimpleGrid>
        {cost && (
          <Text role="status" aria-busy={pending}>
            {binding ? (
              <>
                These rules cost <b>{format.roughMoney(cost.cost, currency)}</b> of expected revenue. The one
                that binds most: {PART_NAMES[binding].toLowerCase()}.
              </>
            ) : (
              'These rules cost next to nothing.'
            )}
          </Text>
        )}
      </Stack>
    </Section>
  );
}
