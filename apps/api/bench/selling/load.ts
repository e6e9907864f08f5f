import autocannon from 'autocannon';

const ROUNDS = 4;

export interface Load {
  readonly url: string;
  readonly key: string;
  /** A function makes each request its own body. */
  readonly body: string | (() => string);
  /** Text that every answer must hold, so that quick refusals do not pass for speed. */
  readonly expected: string;
  readonly connections: number;
  readonly until: { duration: number } | { amount: number };
}

export function quantile(values: readonly number[], probability: number): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length * probability)] ?? NaN;
}

export function runLoad({
  url,
  key,
  body,
  expected,
  connections,
  until,
}: Load): Promise<{ perSecond: number; p99: number }> {
  const options: autocannon.Options = {
    url,
    connections,
    ...until,
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${key}` },
    requests: [
      typeof body === 'string' ? { body } : { setupRequest: (request) => ({ ...request, body: body() }) },
    ],
    verifyBody: (answer) => String(answer).includes(expected),
  };
  // Autocannon's own figures are in whole milliseconds, and its clock stops on a whole second.
  const times: number[] = [];
  const started = performance.now();
  let ended = started;
  return new Promise((resolve, reject) => {
    autocannon(options, (error: Error | null, result) => {
      const wrong = error ? 0 : result.errors + result.non2xx + result.mismatches;
      if (error ?? wrong > 0) reject(error ?? new Error(`${wrong} requests to ${url} failed.`));
      else resolve({ perSecond: (1000 * times.length) / (ended - started), p99: quantile(times, 0.99) });
    }).on('response', (_client, _status, _bytes, milliseconds) => {
      times.push(milliseconds);
      ended = performance.now();
    });
  });
}

/** Takes turns, so that a busy moment of the machine hits all alike, and leaves out a first round of warming up. */
export async function mediansOf<const Sides extends readonly (() => Promise<number>)[]>(
  ...sides: Sides
): Promise<{ [Index in keyof Sides]: number }> {
  const results = sides.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, side] of sides.entries()) results[index]?.push(await side());
  }
  return results.map((each) => quantile(each.slice(1), 0.5)) as { [Index in keyof Sides]: number };
}
