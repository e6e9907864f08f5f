import type { Message } from '@rungs/pricing-core';

/** One way to settle an objection: the input to set, and its value. */
export interface Answer {
  option: string[];
  value: string;
  label: string;
  /** From the file. */
  examples: string[];
}

/** Why a file as a whole cannot be imported as it was asked. */
export interface Objection extends Message {
  code: 'INVALID' | 'AMBIGUOUS' | 'TOO_LARGE';
  /** The path of the input that settles it, such as `['columns', 'price']`. */
  option: string[];
  column: string | null;
  choices: readonly string[];
  /** The question and its answers, in a merchandiser's words. Without `answers`, they are the choices. */
  title?: string;
  answers?: Answer[];
}

/** Carries every objection of one step, so that the user can answer them together. */
export class Objections extends Error {
  readonly list: Objection[];

  constructor(list: Objection[]) {
    super(list.map(({ message }) => message).join(' '));
    this.list = list;
  }
}

export function invalidFile(message: string): Objections {
  return new Objections([{ code: 'INVALID', option: ['uploadId'], column: null, message, choices: [] }]);
}

export function raise(list: Objection[]): void {
  if (list.length > 0) throw new Objections(list);
}
