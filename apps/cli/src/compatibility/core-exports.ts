import path from 'node:path';
import { installRoot } from '@rungs/db';
import { generateDtsBundle } from 'dts-bundle-generator';
import ts from 'typescript';
import type { Surface } from './surface.ts';

const core = path.join(installRoot(), 'packages/pricing-core');

/** No program can use them, and they would make a class differ from its own copy. */
const withoutPrivateMembers = (declarations: string): string =>
  declarations.replace(/^\s*(private \w[^;\n]*|#private);$/gm, '');

/** Both declarations in one program, so that the compiler can compare their types. */
function compile(snapshot: string, current: string): { checker: ts.TypeChecker; modules: ts.Symbol[][] } {
  const files = new Map([
    [path.join(core, 'snapshot.d.ts'), snapshot],
    [path.join(core, 'current.d.ts'), current],
  ]);
  const options: ts.CompilerOptions = { strict: true, types: [], lib: ['lib.es2023.d.ts'] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  const checker = program.getTypeChecker();
  const modules = [...files.keys()].map((file) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    return module ? checker.getExportsOfModule(module) : [];
  });
  return { checker, modules };
}

function breakage(checker: ts.TypeChecker, before: ts.Symbol, after: ts.Symbol): string[] {
  const [was, is] = [before, after].map((symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  ) as [ts.Symbol, ts.Symbol];
  if (was.flags & ts.SymbolFlags.Value) {
    const fits = is.flags & ts.SymbolFlags.Value && checker.isTypeAssignableTo(checker.getTypeOfSymbol(is), checker.getTypeOfSymbol(was));
    return fits ? [] : [`${before.name} can no longer be used wherever it could before.`];
  }
  // Assignability overlooks the loss of an optional property.
  const successor = checker.getDeclaredTypeOfSymbol(is);
  return checker
    .getDeclaredTypeOfSymbol(was)
    .getProperties()
    .filter(({ name }) => !name.startsWith('__@') && !successor.getProperty(name))
    .map(({ name }) => `${before.name}.${name} was removed.`);
}

export const coreExports: Surface = {
  file: 'pricing-core.d.ts',
  describe() {
    const output = { noBanner: true, exportReferencedTypes: false };
    const entry = { filePath: path.join(core, 'dist/index.d.ts'), output };
    return generateDtsBundle([entry], { preferredConfigPath: path.join(core, 'tsconfig.build.json') }).join('');
  },
  breakingChanges(snapshot, current) {
    const { checker, modules } = compile(withoutPrivateMembers(snapshot), withoutPrivateMembers(current));
    const [before = [], after = []] = modules;
    return before.flatMap((symbol) => {
      const successor = after.find(({ name }) => name === symbol.name);
      return successor ? breakage(checker, symbol, successor) : [`${symbol.name} was removed.`];
    });
  },
};
