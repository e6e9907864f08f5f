import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import type { ResultOf } from '../../lib/api/graphql.ts';
import { useAction } from '../../lib/api/use-action.ts';
import { useFormat } from '../../lib/session.ts';
import { type Connection, ReviewQuery, Update } from './operations.ts';
import { priceColumns } from './price-columns.tsx';

type Review = NonNullable<ResultOf<typeof ReviewQuery>['connection']>['priceReview'];

function Changes({
  review: { rises, cuts, changes },
  currency,
}: {
  review: Review;
  currency: string;
}): ReactNode {
  const format = useFormat();
  if (rises + cuts === 0)
    return <Text>No price will change now. One does when its ladder is published, or moves.</Text>;
  return (
    <>
      <Text>
        {format.count(rises, 'price')} will rise and {format.number(cuts)} will fall at once.
        {changes.length < rises + cuts && ` These are the ${format.number(changes.length)} largest changes.`}
      </Text>
      <DataTable
        label="Prices that will change"
        rows={changes}
        maxHeight={360}
        columns={priceColumns(format, currency, ['In the shop now', 'Will become'])}
      />
    </>
  );
}

export function ReviewDialog({
  connection,
  onClose,
}: {
  connection: Connection;
  onClose: () => void;
}): ReactNode {
  const { id, name, currency, taxIncluded } = connection;
  const [result] = useQuery({ query: ReviewQuery, variables: { id } });
  const update = useAction(Update, { fields: [], done: 'Rungs now writes prices' });
  return (
    <FormDialog
      title={`Write prices to ${name}?`}
      submitLabel="Start writing prices"
      size="lg"
      action={update}
      disabled={!result.data}
      onSubmit={async () =>
        (await update.run({ input: { connectionId: id, writePrices: true } })) && onClose()
      }
      onClose={onClose}
    >
      <Loaded result={result}>
        {(data) => data.connection && <Changes review={data.connection.priceReview} currency={currency} />}
      </Loaded>
      <Text c="dimmed">
        Prices are {taxIncluded ? 'with' : 'without'} tax, as the shop keeps them. Closing a season or
        disconnecting puts the shop’s own back.
      </Text>
    </FormDialog>
  );
}
