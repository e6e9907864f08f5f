import { type ApiError, type Problem, problemsIn, UNREACHABLE } from './problems.ts';

export type RouteAnswer<Data> = { data: Data; problems?: never } | { data?: never; problems: Problem[] };

/** Calls one of the server's JSON routes outside GraphQL: a POST with a body (JSON or a file), else a GET. */
export async function callRoute<Data>(path: string, body?: object): Promise<RouteAnswer<Data>> {
  const isFile = body instanceof Blob;
  const request = body && {
    method: 'POST',
    headers: { 'content-type': isFile ? 'application/octet-stream' : 'application/json' },
    body: isFile ? body : JSON.stringify(body),
  };
  try {
    const response = await fetch(path, request);
    const answer: unknown = response.status === 204 ? {} : await response.json();
    if (response.ok) return { data: answer as Data };
    return { problems: problemsIn((answer as { errors?: ApiError[] }).errors) };
  } catch {
    return { problems: [UNREACHABLE] };
  }
}
