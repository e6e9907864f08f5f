import { setTimeout as sleep } from 'node:timers/promises';
import { print } from '@0no-co/graphql.web';
import type { TadaDocumentNode } from 'gql.tada';
import { Failure, failure, usageError } from '../output/failure.ts';
import { graphql, type ResultOf } from './graphql.ts';
import type { RemoteOptions } from './remote-command.ts';

interface Answer<Data> {
  data?: Data;
  errors?: { message: string; extensions?: { code?: string } }[];
}

interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export const USER_ERROR = graphql(`
  fragment Problem on UserError {
    code
    field
    message
  }
`);

interface Refusable {
  userErrors: ResultOf<typeof USER_ERROR>[];
}

/** What a payload holds when nothing was refused. */
type Accepted<Payload> = { [Field in Exclude<keyof Payload, 'userErrors'>]: NonNullable<Payload[Field]> };

const MAX_RATE_LIMIT_WAITS = 5;

function failureOf({ errors = [] }: Answer<unknown>): Failure {
  return new Failure(
    errors.map(({ message, extensions }) => ({ code: extensions?.code ?? 'FAILED', message })),
  );
}

/** A Rungs server, reached with one key. Every refusal is thrown as a Failure. */
export class Api {
  readonly #url: string;
  readonly #key: string;

  constructor({ url, key = process.env.RUNGS_ADMIN_KEY }: RemoteOptions) {
    const parsed = URL.parse(url);
    if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.username || parsed.password) {
      throw usageError('--url must be like http://127.0.0.1:4000.');
    }
    if (!key?.trim()) throw usageError('Give an API key with --key or RUNGS_API_KEY.');
    if (!/^[!-~]+$/.test(key.trim())) throw usageError('The API key holds characters that no key has.');
    this.#url = parsed.origin + parsed.pathname.replace(/(\/graphql)?\/*$/, '');
    this.#key = key.trim();
  }

  /** A successful response. A request over the rate limit was not carried out, so it is sent again. */
  async fetch(path: string, init: { body?: string | Blob; type?: string } = {}): Promise<Response> {
    for (let waits = 0; ; waits++) {
      const response = await this.#send(path, init);
      if (response.ok) return response;
      if (response.status !== 429 || waits === MAX_RATE_LIMIT_WAITS) {
        const answer = await this.read<Answer<unknown>>(response);
        throw answer.errors?.length ? failureOf(answer) : this.#notRungs(response);
      }
      await response.body?.cancel();
      await sleep(1000 * Math.min(Number(response.headers.get('retry-after')) || 1, 60));
    }
  }

  async read<Body>(response: Response): Promise<Body> {
    const body: unknown = await response.json().catch(() => null);
    if (typeof body !== 'object' || body === null) throw this.#notRungs(response);
    return body as Body;
  }

  async query<Data, Variables>(
    document: TadaDocumentNode<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    const body = JSON.stringify({ query: print(document), variables });
    const response = await this.fetch('/graphql', { body, type: 'application/json' });
    const answer = await this.read<Answer<Data>>(response);
    if (answer.errors?.length) throw failureOf(answer);
    if (!answer.data) throw this.#notRungs(response);
    return answer.data;
  }

  /** Runs a mutation that takes one `$input`, and whose field has the alias `payload`. */
  async mutate<Input, Payload extends Refusable>(
    document: TadaDocumentNode<{ payload: Payload }, { input: Input }>,
    input: NoInfer<Input>,
  ): Promise<Accepted<Payload>> {
    const { userErrors, ...result } = (await this.query(document, { input })).payload;
    if (userErrors.length > 0) throw new Failure(userErrors);
    return result as Accepted<Payload>;
  }

  async #send(path: string, { body, type }: { body?: string | Blob; type?: string }): Promise<Response> {
    try {
      return await fetch(this.#url + path, {
        method: body === undefined ? 'GET' : 'POST',
        headers: { authorization: `Bearer ${this.#key}`, ...(type && { 'content-type': type }) },
        body,
        // Following one would drop the key or the body, and fail in a more puzzling way.
        redirect: 'manual',
      });
    } catch (error) {
      const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
      throw failure(
        'UNAVAILABLE',
        `Cannot reach Rungs at ${this.#url} (${cause?.code ?? cause?.message ?? 'no answer'}).`,
      );
    }
  }

  #notRungs({ status }: Response): Failure {
    const code = status >= 502 ? 'UNAVAILABLE' : 'FAILED';
    return failure(code, `${this.#url} did not answer as a Rungs server does (HTTP ${status}). Check --url.`);
  }
}

export async function allPages<Node>(read: (after: string | null) => Promise<Page<Node>>): Promise<Node[]> {
  const nodes: Node[] = [];
  for (let after: string | null = null; ;) {
    const page: Page<Node> = await read(after);
    nodes.push(...page.nodes);
    if (!page.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}
