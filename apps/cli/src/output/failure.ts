import { printable, toJson } from './print.ts';

export const EXIT = { failed: 1, usage: 2 } as const;

export interface Problem {
  code: string;
  field?: string[] | null;
  message: string;
}

/** A failure that the user can act on. */
export class Failure extends Error {
  constructor(
    readonly problems: Problem[],
    readonly exitCode: number = EXIT.failed,
  ) {
    super(problems.map((problem) => problem.message).join(' '));
  }
}

export const failure = (code: string, message: string): Failure => new Failure([{ code, message }]);

export const usageError = (message: string): Failure =>
  new Failure([{ code: 'INVALID', message }], EXIT.usage);

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
};

/** Runs `use`, and words a file system error in terms of the file that the user named. */
export async function withFile<T>(file: string, use: () => Promise<T>): Promise<T> {
  try {
    return await use();
  } catch (error) {
    const reason = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? failure('FILE', `Cannot use ${file}: ${reason}.`) : error;
  }
}

export function printProblems(problems: Problem[]): void {
  for (const { message } of problems) console.error(`error: ${printable(message)}`);
}

/** Says what went wrong, a line for each problem, and gives the exit code. */
export function reportFailure(error: unknown, { json }: { json: boolean }): number {
  const { problems, exitCode } =
    error instanceof Failure
      ? error
      : failure('FAILED', error instanceof Error ? error.message : String(error));
  printProblems(problems);
  if (process.env.RUNGS_LOG_LEVEL === 'debug') console.error(error);
  if (json) console.log(toJson({ errors: problems }));
  return exitCode;
}
