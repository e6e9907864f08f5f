import { useEffect, useState } from 'react';
import { useClient } from 'urql';
import { type Answer, answerOfJob, type ImportKind, type Options, runImport } from './operations.ts';

interface Run {
  readonly options: Options;
  readonly dryRun: boolean;
}

export interface Import {
  readonly options: Options;
  /** The latest answer, which stays on screen while the next is awaited. */
  readonly answer: Answer | null;
  readonly busy: boolean;
  readonly storing: boolean;
  /** Set while a large file is read in the background. */
  readonly jobId: string | null;
  readonly check: (options: Options) => void;
  readonly confirm: () => void;
  readonly onJobFinished: () => void;
}

/** Checks the file again at each change of options. An answer counts only for the run that asked for it. */
export function useImport(kind: ImportKind, uploadId: string): Import {
  const client = useClient();
  const [run, setRun] = useState<Run>({ options: { savedAnswers: 'ALWAYS' }, dryRun: true });
  const [answered, setAnswered] = useState<{ run: Run; answer: Answer } | null>(null);
  const [job, setJob] = useState<{ run: Run; id: string } | null>(null);

  useEffect(() => {
    let current = true;
    void runImport(client, kind, { ...run.options, uploadId, dryRun: run.dryRun }).then((answer) => {
      if (!current) return;
      if (answer.job) setJob({ run, id: answer.job.id });
      else setAnswered({ run, answer });
    });
    return () => {
      current = false;
    };
  }, [client, kind, uploadId, run]);

  const busy = answered?.run !== run;
  return {
    options: run.options,
    answer: answered?.answer ?? null,
    busy,
    storing: busy && !run.dryRun,
    jobId: busy && job?.run === run ? job.id : null,
    check: (options) => setRun({ options, dryRun: true }),
    confirm: () => setRun({ ...run, dryRun: false }),
    onJobFinished: () => {
      if (job) void answerOfJob(client, job.id).then((answer) => setAnswered({ run: job.run, answer }));
    },
  };
}
