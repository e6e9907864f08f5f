import { Button, Checkbox, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { JobProgress } from '../../components/feedback/job-progress.tsx';
import { Loading } from '../../components/feedback/loaded.tsx';
import { Notice, ProblemAlert } from '../../components/feedback/notice.tsx';
import { Section } from '../../components/layout/section.tsx';
import { Link } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';
import { useFormat } from '../../lib/session.ts';
import { setUrlParams } from '../../lib/url-state.ts';
import { ColumnsCard } from './columns-card.tsx';
import type { Answer, ImportKind, Report } from './operations.ts';
import { LastingRises, PriceMoves } from './price-moves.tsx';
import { Questions, SavedAnswers } from './questions.tsx';
import { ReportFigures } from './report-figures.tsx';
import { PreviewTable, ProblemsTable } from './report-tables.tsx';
import { type Import, useImport } from './use-import.ts';

function Imported({ kind, report }: { kind: ImportKind; report: Report }): ReactNode {
  const next = (
    <>
      <Button size="xs" component={Link} href={paths.products}>
        Go to products
      </Button>
      <Button
        size="xs"
        variant="default"
        onClick={() => setUrlParams({ kind: 'sales', upload: null, name: null }, { push: true })}
      >
        {kind === 'catalog' ? 'Import sales history' : 'Import more sales'}
      </Button>
    </>
  );
  return (
    <>
      <Notice tone="good" title="The file is imported" actions={next}>
        {kind === 'catalog'
          ? 'With past sales, Rungs can fit each product’s demand curve.'
          : 'Open a product to fit its demand curve, or select many and create scenarios from their fits.'}
      </Notice>
      <Section>
        <ReportFigures report={report} />
      </Section>
      <ProblemsTable problems={report.problems} />
    </>
  );
}

function Confirmation({
  kind,
  answer,
  report,
  flow,
}: {
  kind: ImportKind;
  answer: Answer;
  report: Report;
  flow: Import;
}): ReactNode {
  const format = useFormat();
  const { options, busy } = flow;
  const rows = report.created + report.updated;
  const blocked = answer.userErrors.length > 0 || (report.errorRows > 0 && !options.skipInvalidRows);
  const tick = (name: 'skipInvalidRows' | 'createMissingProducts', label: string): ReactNode => (
    <Checkbox
      label={label}
      checked={options[name] === true}
      onChange={(event) => flow.check({ ...options, [name]: event.currentTarget.checked })}
    />
  );
  return (
    <Section title="What would change">
      <Stack>
        <ReportFigures report={report} />
        <LastingRises report={report} />
        <Group justify="space-between" align="flex-end">
          <Stack gap="xs">
            {kind === 'sales' && tick('createMissingProducts', 'Add products that are not in the catalogue')}
            {(report.errorRows > 0 || options.skipInvalidRows) &&
              tick('skipInvalidRows', 'Import the good rows, and leave out those with errors')}
          </Stack>
          <Button
            loading={flow.storing}
            disabled={blocked || rows === 0 || (busy && !flow.storing)}
            onClick={flow.confirm}
          >
            {blocked ? 'Import' : rows === 0 ? 'Nothing to import' : `Import ${format.count(rows, 'row')}`}
          </Button>
        </Group>
      </Stack>
    </Section>
  );
}

/** From an uploaded file to a stored one. */
export function Review({ kind, uploadId }: { kind: ImportKind; uploadId: string }): ReactNode {
  const flow = useImport(kind, uploadId);
  const { answer, jobId } = flow;
  if (jobId) {
    return (
      <Section title={flow.storing ? 'Importing' : 'Checking the file'}>
        <JobProgress jobId={jobId} onFinished={flow.onJobFinished} />
      </Section>
    );
  }
  if (!answer) return <Loading rows={6} />;
  const { file, report, questions, userErrors } = answer;
  if (report?.stored) return <Imported kind={kind} report={report} />;
  // Questions and the table of problems say the rest.
  const unexplained = report?.errorRows
    ? []
    : userErrors.filter(({ message }) => !questions?.some((question) => question.message === message));
  return (
    <Stack gap="md" aria-busy={flow.busy}>
      <SavedAnswers file={file} flow={flow} />
      <Questions questions={questions ?? []} flow={flow} />
      <ProblemAlert title="The file cannot be imported as it is" problems={unexplained} />
      <ColumnsCard kind={kind} file={file} flow={flow} />
      {report && (
        <>
          <Confirmation kind={kind} answer={answer} report={report} flow={flow} />
          <PriceMoves report={report} />
          <ProblemsTable problems={report.problems} />
          <PreviewTable preview={report.preview} />
        </>
      )}
    </Stack>
  );
}
