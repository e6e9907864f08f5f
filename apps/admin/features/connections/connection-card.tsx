import { Button, Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { JobProgress } from '../../components/feedback/job-progress.tsx';
import { Notice } from '../../components/feedback/notice.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { DialogButton, ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { Figure, Figures } from '../../components/layout/figures.tsx';
import { Section } from '../../components/layout/section.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { useFormat } from '../../lib/session.ts';
import { KeyDialog } from './connect-dialog.tsx';
import { DisconnectDialog } from './disconnect-dialog.tsx';
import { type Connection, Sync, Update } from './operations.ts';
import { ReviewDialog } from './review-dialog.tsx';
import { SettingsDialog } from './settings-dialog.tsx';
import { HEALTH, PLATFORM_NAMES, timeAgo, UNTRIED } from './words.ts';

const DIALOGS = [
  { label: 'Settings', Dialog: SettingsDialog },
  { label: 'New key', Dialog: KeyDialog },
  { label: 'Disconnect', Dialog: DisconnectDialog },
];

function Trouble({ connection }: { connection: Connection }): ReactNode {
  const { health, lastError, lastErrorAt, warnings, platform } = connection;
  const format = useFormat();
  const notes = platform === 'SHOPIFY' ? [UNTRIED, ...warnings] : warnings;
  return (
    <>
      {health === 'FAILING' && (
        <Notice tone="bad" title={lastError}>
          The shop goes on selling at the prices it has. Rungs keeps trying, and will catch up on every order.
        </Notice>
      )}
      {health === 'BEHIND' && (
        <Notice tone="warn">
          Orders are overdue, so prices may be too. Either there is much to read, or no worker of Rungs is
          running.
        </Notice>
      )}
      {notes.length > 0 && (
        <Notice>
          {notes.map((note) => (
            <div key={note}>{note}</div>
          ))}
        </Notice>
      )}
      {health !== 'FAILING' && lastErrorAt && (
        <Text c="dimmed">
          The last trouble, on {format.dateTime(lastErrorAt)}, has passed: {lastError}
        </Text>
      )}
    </>
  );
}

function WritingButton({ connection }: { connection: Connection }): ReactNode {
  const stop = useAction(Update, { done: 'Rungs now only watches' });
  if (connection.health === 'DISCONNECTING') return null;
  return connection.writePrices ? (
    <Button
      variant="default"
      loading={stop.pending}
      onClick={() => void stop.run({ input: { connectionId: connection.id, writePrices: false } })}
    >
      Stop writing
    </Button>
  ) : (
    <DialogButton label="Review and write prices">
      {(close) => <ReviewDialog connection={connection} onClose={close} />}
    </DialogButton>
  );
}

export function ConnectionCard({ connection }: { connection: Connection }): ReactNode {
  const { id, name, platform, address, health, lagSeconds, writePrices, currency, taxIncluded } = connection;
  const format = useFormat();
  const sync = useAction(Sync);
  const [jobId, setJobId] = useState<string>();
  return (
    <Section
      title={name}
      description={
        <>
          <Status tone={HEALTH[health].tone}>{HEALTH[health].label}</Status> {PLATFORM_NAMES[platform]} at{' '}
          {new URL(address).host}
        </>
      }
      actions={<WritingButton connection={connection} />}
    >
      <Stack gap="md">
        <Figures>
          <Figure
            label="Prices"
            value={writePrices ? 'Writing' : 'Watching'}
            hint={writePrices ? 'For live products' : 'Nothing changes in the shop'}
          />
          <Figure
            label="Orders last read"
            value={lagSeconds === null ? 'Not yet' : timeAgo(format, lagSeconds)}
            hint={`Every ${format.count(connection.pollSeconds, 'second')}`}
          />
          <Figure
            label="Products"
            value={format.number(connection.productCount)}
            hint={`In ${currency}, ${taxIncluded ? 'with' : 'without'} tax`}
          />
        </Figures>
        <Trouble connection={connection} />
        {jobId && <JobProgress jobId={jobId} onDismiss={() => setJobId(undefined)} />}
        <Group gap="xs">
          <Button
            {...ROW_BUTTON}
            loading={sync.pending}
            onClick={() =>
              void sync.run({ input: { connectionId: id } }).then((started) => setJobId(started?.job?.id))
            }
          >
            Sync now
          </Button>
          {DIALOGS.map(({ label, Dialog }) => (
            <DialogButton key={label} label={label} about={name} {...ROW_BUTTON}>
              {(close) => <Dialog connection={connection} onClose={close} />}
            </DialogButton>
          ))}
        </Group>
      </Stack>
    </Section>
  );
}
