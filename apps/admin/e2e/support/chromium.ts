import { existsSync } from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Keep the browser itself from calling anyone. */
export const BROWSER_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
];

/** RUNGS_CHROMIUM, else an installed Chromium, else the Linux build inside an npm package. */
export async function findChromium(): Promise<string> {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const installed = [
    ...folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name))),
    MAC_CHROME,
  ];
  // Workers read the configuration again, and inherit the answer.
  process.env.RUNGS_CHROMIUM ||=
    installed.find(existsSync) ?? (await (await import('@sparticuz/chromium')).default.executablePath());
  return process.env.RUNGS_CHROMIUM;
}
