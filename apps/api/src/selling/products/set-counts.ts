import type { Draft } from '../promise/draft.ts';

/** Rises come first, or moving units from one size to another would raise their style's price on the way. */
export function setCounts(
  drafts: readonly Draft[],
  countOf: (draft: Draft) => number | null | undefined,
): void {
  const changes = drafts.flatMap((draft) => {
    const [count, { stock }] = [countOf(draft), draft.state];
    return count === undefined || count === stock
      ? []
      : [{ draft, count, rise: (count ?? 0) - (stock ?? 0) }];
  });
  for (const { draft, count } of changes.sort((left, right) => right.rise - left.rise)) {
    draft.setStock(count, { kind: 'COUNT' });
  }
}
