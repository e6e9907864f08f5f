import { SimpleGrid, Slider, Stack, Text } from '@mantine/core';
import { parseEvaluateInput } from '@rungs/pricing-core';
import { type ReactNode, useState } from 'react';
import { Answered } from '../../../components/feedback/answered.tsx';
import { Notice, ProblemAlert } from '../../../components/feedback/notice.tsx';
import { Section } from '../../../components/layout/section.tsx';
import { messageAt, type Problem } from '../../../lib/api/problems.ts';
import { useLatest } from '../../../lib/api/use-latest.ts';
import { useSession } from '../../../lib/session.ts';
import { setUrlParams } from '../../../lib/url-state.ts';
import { checked } from '../draft/checked.ts';
import type { FormProps } from '../draft/draft.ts';
import { calendarPolicy, inSeasonDays } from '../draft/to-input.ts';
import { CalendarRows } from '../form/own-prices.tsx';
import type { EvaluateInput, Product } from '../api/operations.ts';
import { BeingWrong } from './being-wrong.tsx';
import { BreakEvenCard } from './break-even-card.tsx';
import { contenders } from './contenders.ts';
import { Comparison, PlanCards, PricePaths } from './plan-cards.tsx';
import { useCalendar } from './use-calendar.ts';
import { comparisonOf, useWaitingShare } from '../results/waiting-shoppers.ts';

interface CompareViewProps {
  form: FormProps;
  product: Product;
  input: EvaluateInput | null;
  mistakes: readonly Problem[];
}

export function CompareView({ form, product, input, mistakes }: CompareViewProps): ReactNode {
  const { format, shop } = useSession();
  const { draft, edit } = form;
  const startsAt = new Date(draft.start).toISOString();
  // Browsers limit how often the address may change, so it follows the slider only when that comes to rest.
  const [share, setShare] = useState(useWaitingShare());
  const calendar = useCalendar(form, product);
  const markdowns = inSeasonDays(calendarPolicy(calendar.rows), draft.start, shop.timeZone);
  const { problems } = checked(
    () => input && parseEvaluateInput({ ...input, rules: null, policy: markdowns }),
  );
  const ready = input && input.market.stock > 0 && problems.length === 0 ? input : null;
  const policies = contenders(markdowns, input?.policy);
  const comparison = useLatest(Comparison, ready && { input: comparisonOf(ready, policies, share) }, 60);

  if (input?.market.stock === 0)
    return <Notice title="Sold out">There is no stock to price, so there is nothing to compare.</Notice>;
  return (
    <>
      <ProblemAlert tone="warn" title="Mend the plan to compare it" problems={mistakes} />
      <Section title="Side by side" description="Each plan meets the same simulated shoppers.">
        <Stack gap="lg">
          <div style={{ maxWidth: 520 }}>
            <Text fw={600}>Shoppers ready to wait for a lower price: {format.percent(share)}</Text>
            <Slider
              mt={6}
              thumbLabel="Share of shoppers who wait"
              label={null}
              step={5}
              value={Math.round(100 * share)}
              onChange={(percent) => setShare(percent / 100)}
              onChangeEnd={(percent) => setUrlParams({ waiting: String(percent) })}
            />
          </div>
          <ProblemAlert
            tone="warn"
            title="Mend the markdown calendar below to bring this up to date"
            problems={problems}
          />
          <Answered latest={comparison} rows={6}>
            {(data, { input: asked }) => (
              <PlanCards
                compared={data.policyComparison.policies}
                asked={asked.policies}
                chosen={draft.policy.kind}
                onChoose={(kind) => edit({ policy: { ...draft.policy, kind, calendar: calendar.rows } })}
              />
            )}
          </Answered>
        </Stack>
      </Section>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="md">
        <Section
          title="Today’s markdown calendar"
          description={
            calendar.isGuess
              ? 'A typical one, from the list price. It marks down only while sales lag. Change it to yours.'
              : 'What you would do without Rungs. A markdown with a share is skipped once that much has sold.'
          }
        >
          <Stack gap="md">
            <CalendarRows
              {...form}
              rows={calendar.rows}
              onChange={calendar.onChange}
              errorAt={(path) => messageAt(problems, path)}
            />
            {comparison.answer && (
              <PricePaths
                compared={comparison.answer.data.policyComparison.policies}
                asked={comparison.answer.variables.input}
                startsAt={startsAt}
              />
            )}
          </Stack>
        </Section>
        <BreakEvenCard input={ready} markdowns={markdowns} share={share} />
      </SimpleGrid>
      <BeingWrong input={ready} policies={policies} />
    </>
  );
}
