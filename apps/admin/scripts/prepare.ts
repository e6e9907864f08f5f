import { execSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

mkdirSync('generated', { recursive: true });
execSync('gql.tada generate-output', { stdio: 'inherit' });

// GraphiQL and its editor would double the time of `next build`; esbuild bundles them in seconds.
if (!process.argv.includes('--types-only')) {
  const fromGraphiql = createRequire(import.meta.resolve('graphiql'));
  const fromEditor = createRequire(fromGraphiql.resolve('@graphiql/react/package.json'));
  rmSync('public/generated/explorer', { recursive: true, force: true });
  await build({
    entryPoints: {
      main: 'features/explorer/standalone.tsx',
      'editor.worker': fromEditor.resolve('monaco-editor/editor/editor.worker.js'),
      'json.worker': fromEditor.resolve('monaco-editor/languages/features/json/json.worker.js'),
      'graphql.worker': fromEditor.resolve('monaco-graphql/esm/graphql.worker.js'),
    },
    outdir: 'public/generated/explorer',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    loader: { '.ttf': 'file' },
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
}
