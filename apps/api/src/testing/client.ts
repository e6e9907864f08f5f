export const ADMIN_KEY = 'test-admin-key-0123456789';
export const TEST_ENV = {
  PORT: '0',
  RUNGS_ADMIN_KEY: ADMIN_KEY,
  RUNGS_LOG_LEVEL: 'error',
  RUNGS_SOLVER_THREADS: '1',
  RUNGS_WARM_UP: 'false',
};

/** Talks to a server as a script would. */
export function clientFor(
  url: string,
  key: string | null = ADMIN_KEY,
  otherHeaders: Record<string, string> = {},
) {
  const headers: Record<string, string> = { ...(key && { authorization: `Bearer ${key}` }), ...otherHeaders };

  async function request(
    query: string,
    variables?: object,
  ): Promise<{ status: number; data: any; errors?: any[] }> {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    return { status: response.status, ...((await response.json()) as any) };
  }

  /** The data of an operation that must not fail. */
  async function query(text: string, variables?: object) {
    const { data, errors } = await request(text, variables);
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }

  /** A mutation's payload with its userErrors. The input's type is named after the mutation. */
  async function attempt(name: string, input: object, selection = '') {
    const type = `${name[0]!.toUpperCase()}${name.slice(1)}Input`;
    const text = `mutation($input: ${type}!) { ${name}(input: $input) { ${selection} userErrors { code field message } } }`;
    return (await query(text, { input }))[name];
  }

  /** The same for a mutation that must not be refused. */
  async function mutate(name: string, input: object, selection = '') {
    const payload = await attempt(name, input, selection);
    if (payload.userErrors.length > 0) throw new Error(`${name}: ${JSON.stringify(payload.userErrors)}`);
    return payload;
  }

  const fetchRoute = (path: string, init: RequestInit = {}) =>
    fetch(url + path, { ...init, headers: { ...headers, ...(init.headers as object) } });

  return { url, request, query, attempt, mutate, fetch: fetchRoute };
}

export type Client = ReturnType<typeof clientFor>;
