import { Button, FileButton, Text } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { ProblemAlert } from '../../components/feedback/notice.tsx';
import type { Problem } from '../../lib/api/problems.ts';
import { callRoute } from '../../lib/api/routes.ts';
import { setUrlParams } from '../../lib/url-state.ts';
import classes from './import.module.css';

export function DropArea({ holds }: { holds: string }): ReactNode {
  const [over, setOver] = useState(false);
  const [sending, setSending] = useState(false);
  const [problems, setProblems] = useState<Problem[]>([]);

  async function send(file: File | null | undefined): Promise<void> {
    if (!file || sending) return;
    setSending(true);
    const answer = await callRoute<{ id: string }>('/uploads', file);
    setSending(false);
    if (answer.data) setUrlParams({ upload: answer.data.id, name: file.name }, { push: true });
    else setProblems(answer.problems);
  }

  const choose = (
    <FileButton
      accept=".csv,.tsv,.txt,.xlsx"
      inputProps={{ 'aria-label': 'File to import' }}
      onChange={(file) => void send(file)}
    >
      {(button) => (
        <Button {...button} loading={sending}>
          Choose a file
        </Button>
      )}
    </FileButton>
  );
  return (
    <>
      <div
        className={classes.drop}
        data-over={over || undefined}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          void send(event.dataTransfer.files[0]);
        }}
      >
        <Empty icon={IconFileSpreadsheet} title="Drop a CSV or Excel file here" actions={choose}>
          {holds}
        </Empty>
      </div>
      <ProblemAlert title="The file was not accepted" problems={problems} />
      <Text size="xs" c="dimmed">
        Up to 50 MB and a million rows. Nothing changes until you confirm. Columns that are not needed, such
        as customers’ details, are not kept.
      </Text>
    </>
  );
}
