import { inputField, type Message, say, type Wording } from './message.ts';

/** Its message is a sentence that stands alone and names the field. */
export interface InputProblem extends Message {
  /** Where the fault is, from the root of the input: `['market', 'curve', 'uniform', 'min']`. */
  path: (string | number)[];
  code: 'INVALID' | 'TOO_LARGE';
}

/** Input that cannot be priced, with every reason that was found. */
export class InputError extends Error {
  override name = 'InputError';
  readonly problems: InputProblem[];

  constructor(problems: InputProblem[]) {
    super(problems.map((problem) => problem.message).join(' '));
    this.problems = problems;
  }
}

/** A numerical method did not reach its tolerance. Thrown in place of a doubtful answer. */
export class SolverError extends Error {
  override name = 'SolverError';
}

/** A problem whose message is the field's name followed by `complaint`: "must be above 0". */
export function problemAt(
  path: InputProblem['path'],
  complaint: Wording,
  code: InputProblem['code'] = 'INVALID',
): InputProblem {
  return { path, ...say`${path.length > 0 ? inputField(path.join('.')) : 'The input'} ${complaint}.`, code };
}

export function refuse(path: InputProblem['path'], complaint: Wording, code?: InputProblem['code']): never {
  throw new InputError([problemAt(path, complaint, code)]);
}
