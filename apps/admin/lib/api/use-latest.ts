import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { type AnyVariables, type TypedDocumentNode, useClient } from 'urql';
import { type Problem, problemsIn } from './problems.ts';
import { PURE } from './refresh.ts';

export interface Latest<Data, Variables> {
  /** The last good answer, with the variables that it answers. */
  answer?: { data: Data; variables: Variables };
  /** Why the present variables got no answer. */
  problems: readonly Problem[];
  /** Whether the present variables are still to be answered. */
  pending: boolean;
  retry: () => void;
}

/** How long new variables wait for a request that is under way before they abandon it. */
const PATIENCE_MS = 150;

/**
 * Follows variables that change quickly, as in a drag. One request is under way at a time and an abandoned one is never
 * heard from, so an old answer cannot replace a newer one. Null variables ask nothing.
 */
export function useLatest<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables> | null,
  delayMs = 0,
): Latest<Data, Variables> {
  const client = useClient();
  const key = variables && JSON.stringify(variables);
  const request = useRef<{ key: string; subscription: { unsubscribe: () => void } } | null>(null);
  const [state, setState] = useState<Pick<Latest<Data, Variables>, 'answer' | 'problems'> & { key?: string }>(
    { problems: [] },
  );

  function abandon(): void {
    request.current?.subscription.unsubscribe();
    request.current = null;
  }

  const send = useEffectEvent(() => {
    if (!key || !variables) return;
    abandon();
    const subscription = client.query(query, variables, PURE).subscribe(({ data, error }) => {
      request.current = null;
      setState(({ answer }) =>
        data && !error
          ? { key, answer: { data, variables }, problems: [] }
          : { key, answer, problems: problemsIn(error?.graphQLErrors) },
      );
    });
    request.current = { key, subscription };
  });

  useEffect(() => {
    if (!key || key === request.current?.key) return;
    if (key === state.key) {
      abandon();
      return;
    }
    const timer = setTimeout(send, Math.max(delayMs, request.current ? PATIENCE_MS : 0));
    return () => clearTimeout(timer);
  }, [key, state, delayMs]);
  useEffect(() => abandon, []);

  return {
    answer: state.answer,
    problems: key === state.key ? state.problems : [],
    pending: key !== null && key !== state.key,
    retry: () => setState({ answer: state.answer, problems: [] }),
  };
}
