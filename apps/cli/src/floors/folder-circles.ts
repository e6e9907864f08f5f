import { cruise, type ICruiseResult } from 'dependency-cruiser';

interface Import {
  readonly from: string;
  readonly to: string;
}

/** From each folder or loose file to each of its siblings that it uses, with one import as evidence. */
type Uses = Map<string, Map<string, Import>>;

const NOT_PRODUCT = String.raw`\.test\.tsx?$|(^|/)(node_modules|testing|generated|dist|out|public|\.next|test-results)/`;

async function importsUnder(baseDir: string, folders: string[]): Promise<Import[]> {
  const { output } = await cruise(folders, { baseDir, exclude: NOT_PRODUCT, tsPreCompilationDeps: true });
  return (output as ICruiseResult).modules.flatMap(({ source, dependencies }) =>
    dependencies
      .filter(({ dependencyTypes }) => dependencyTypes.includes('local'))
      .map(({ resolved }) => ({ from: source, to: resolved })),
  );
}

/** An import counts where its two paths part: `a/b/c/x.ts` importing `a/d/y.ts` is `a/b/` using `a/d/`. */
function usesOf(imports: readonly Import[]): Uses {
  const uses: Uses = new Map();
  for (const each of imports) {
    const [from, to] = [each.from.split(/(?<=\/)/), each.to.split(/(?<=\/)/)];
    const depth = from.findIndex((part, index) => part !== to[index]) + 1;
    const [user, used] = [from.slice(0, depth).join(''), to.slice(0, depth).join('')];
    uses.set(user, (uses.get(user) ?? new Map<string, Import>()).set(used, each));
  }
  return uses;
}

function shortestCircle(uses: Uses, start: string): Import[] | undefined {
  // Iterating a Map also visits what is added on the way, which makes this a breadth-first search.
  const ways = new Map<string, Import[]>([[start, []]]);
  for (const [place, way] of ways) {
    for (const [next, evidence] of uses.get(place) ?? []) {
      if (next === start) return [...way, evidence];
      if (!ways.has(next)) ways.set(next, [...way, evidence]);
    }
  }
  return undefined;
}

/**
 * Each circle that leaves a folder and comes back to it, as the imports that make it, type imports included.
 * dependency-cruiser's own folder rule cannot leave tests out while its other rules see them.
 */
export async function folderCircles(baseDir: string, folders: string[]): Promise<string[]> {
  const uses = usesOf(await importsUnder(baseDir, folders));
  const circles = [...uses.keys()]
    .filter((place) => place.endsWith('/'))
    .map((folder) => shortestCircle(uses, folder))
    .filter((circle) => circle !== undefined)
    .map((circle) => circle.map(({ from, to }) => `${from} imports ${to}`).sort());
  return [...new Set(circles.map((lines) => lines.join('\n')))];
}
