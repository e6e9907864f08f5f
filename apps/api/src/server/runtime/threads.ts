export interface ThreadEntry {
  readonly filename: string;
  readonly execArgv: string[];
}

/** Where the file `NAME.thread.ts` beside `moduleUrl` runs from: the bundle, or the sources. */
export function threadEntry(name: string, moduleUrl: string): ThreadEntry {
  const fromSource = moduleUrl.endsWith('.ts');
  return {
    filename: new URL(`./${name}.thread.${fromSource ? 'ts' : 'js'}`, moduleUrl).href,
    execArgv: fromSource ? ['--conditions=rungs-source'] : [],
  };
}
