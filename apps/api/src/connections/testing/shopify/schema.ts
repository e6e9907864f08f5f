import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { buildClientSchema, type GraphQLSchema } from 'graphql';
import { API_VERSION } from '../../platforms/shopify/client.ts';
import { installOnce, runIn } from '../install-once.ts';

const PACKAGE = '@shopify/dev-mcp@1.16.0';
const FILE = `package/dist/data/admin_${API_VERSION}.json.gz`;

let loading: Promise<GraphQLSchema> | undefined;

/** Takes one file from the package's tarball. The package itself sends telemetry, and is never installed or run. */
async function load(): Promise<GraphQLSchema> {
  const folder = await installOnce(`shopify-${API_VERSION}`, async (draft) => {
    await runIn(
      draft,
      'npm',
      'pack',
      PACKAGE,
      '--pack-destination',
      draft,
      '--ignore-scripts',
      '--prefer-offline',
    );
    const tarball = fs.readdirSync(draft)[0]!;
    await runIn(draft, 'tar', '-xzf', tarball, FILE);
    fs.rmSync(path.join(draft, tarball));
  });
  const { data } = JSON.parse(gunzipSync(fs.readFileSync(path.join(folder, FILE))).toString());
  return buildClientSchema(data, { assumeValid: true });
}

/** Shopify's own schema of its Admin API. */
export const shopifySchema = () => (loading ??= load());
