/** The reading options that can settle a refusal. */
export type ReadOption = 'encoding' | 'sheet';

/** The file as a whole cannot be read. The message is written for the person who saved it. */
export class FileError extends Error {
  readonly code: 'INVALID' | 'AMBIGUOUS' | 'TOO_LARGE';
  readonly option: ReadOption | undefined;
  /** Values of `option` to choose from, likeliest first. */
  readonly choices: readonly string[];
  /** The message is these two: what is wrong, and how a program sets `option`. */
  readonly reason: string;
  readonly advice: string;

  constructor(
    code: FileError['code'],
    reason: string,
    option?: ReadOption,
    choices: readonly string[] = [],
    advice = '',
  ) {
    super(`${reason} ${advice}`.trimEnd());
    this.reason = reason;
    this.advice = advice;
    this.name = 'FileError';
    this.code = code;
    this.option = option;
    this.choices = choices;
  }
}
