import { Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { DialogButton } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useFormat } from '../../lib/session.ts';
import { setUrlParams } from '../../lib/url-state.ts';
import { asWholeStyle } from '../products/whole-style.ts';
import type { LiveProduct } from './live-product.ts';
import { PublishDialog } from './publish-dialog.tsx';
import { ReasonField } from '../../components/forms/reason-field.tsx';
import { UndoRiseDialog } from './undo-rise-dialog.tsx';

const Recompute = graphql(
  `
    mutation RecomputeLive($scenarioId: ID!, $ignorePostedPrice: Boolean! = false) {
      ladderRecompute(input: { scenarioId: $scenarioId, ignorePostedPrice: $ignorePostedPrice }) {
        ladder {
          id
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

const Close = graphql(
  `
    mutation CloseSeason($input: SeasonCloseInput!) {
      seasonClose(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

function CloseDialog({ product, onClose }: { product: LiveProduct; onClose: () => void }): ReactNode {
  const format = useFormat();
  const [reason, setReason] = useState('');
  const close = useAction(Close, { fields: ['overrideReason'], done: 'The season is closed' });
  const { sku, currency, listPrice, postedPrice, season } = product;
  const needsReason = season?.closeNeedsReason === true;
  return (
    <FormDialog
      title="Close the season?"
      submitLabel="Close season"
      danger
      disabled={needsReason && reason.trim() === ''}
      action={close}
      onSubmit={async () =>
        (await close.run({ input: { sku, overrideReason: needsReason ? reason : null } })) && onClose()
      }
      onClose={onClose}
    >
      <Text>
        The ladder stops setting the price, now {format.money(postedPrice.amount, currency)}.{' '}
        {listPrice === null
          ? 'The product has no list price, so it cannot be sold.'
          : `The list price of ${format.money(listPrice, currency)} takes over.`}
      </Text>
      {needsReason && (
        <>
          <Notice tone="warn">
            The price is promised until {format.dateTime(season.promisedUntil ?? season.endsAt)}. Closing
            before then can reward shoppers who waited.
          </Notice>
          <ReasonField required value={reason} onChange={setReason} error={close.errorAt('overrideReason')} />
        </>
      )}
    </FormDialog>
  );
}

function UndoRiseButton({
  product,
  scenario,
}: {
  product: LiveProduct;
  scenario: { id: string; outdated: boolean };
}): ReactNode {
  const recompute = useAction(Recompute);
  const [solved, setSolved] = useState<{ ladderId: string; edited: boolean }>();

  async function solve(): Promise<void> {
    const ladder = (await recompute.run({ scenarioId: scenario.id, ignorePostedPrice: true }))?.ladder;
    if (ladder) setSolved({ ladderId: ladder.id, edited: scenario.outdated });
  }

  return (
    <>
      <Button variant="default" loading={recompute.pending} onClick={() => void solve()}>
        Undo a price rise
      </Button>
      {solved && (
        <UndoRiseDialog
          {...solved}
          stock={asWholeStyle(product).stock}
          onClose={() => setSolved(undefined)}
        />
      )}
    </>
  );
}

export function SeasonActions({ product }: { product: LiveProduct }): ReactNode {
  const recompute = useAction(Recompute);
  const [solvedId, setSolvedId] = useState<string>();
  const { season, currentScenario } = product;

  async function solve(scenarioId: string): Promise<void> {
    setSolvedId((await recompute.run({ scenarioId }))?.ladder?.id);
    setUrlParams({ view: null, after: null });
  }

  return (
    <>
      {season && (
        <DialogButton label="Close season" variant="default">
          {(close) => <CloseDialog product={product} onClose={close} />}
        </DialogButton>
      )}
      {currentScenario && season?.phase === 'RUNNING' && (
        <UndoRiseButton product={product} scenario={currentScenario} />
      )}
      {currentScenario && season?.phase !== 'ENDED' && (
        <Button loading={recompute.pending} onClick={() => void solve(currentScenario.id)}>
          {season?.phase === 'RUNNING' ? 'Recompute from now' : 'Recompute'}
        </Button>
      )}
      {solvedId && <PublishDialog ladderId={solvedId} onClose={() => setSolvedId(undefined)} />}
    </>
  );
}
