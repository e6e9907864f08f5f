import fs from 'node:fs';
import path from 'node:path';
import { readSettings, startRungs } from '@rungs/api';
import { clientFor, TEST_ENV } from '@rungs/api/testing/client';
import { temporaryFolder } from '@rungs/db/testing';
import { expect, it } from 'vitest';
import { ARCHIVE, DATA_FOLDERS, unpack } from '../testing/data-folder/archive.ts';
import { carryOn, DAY, DAYS_GONE, republish, SKUS } from '../testing/data-folder/shop.ts';

it.each(fs.readdirSync(DATA_FOLDERS))(
  'starts on a data folder that %s left in mid-season, and posts and charges what that release did',
  async (version) => {
    const file = (name: string) => path.join(DATA_FOLDERS, version, name);
    const { startsAt, ids, seen } = JSON.parse(fs.readFileSync(file('expected.json'), 'utf8'));
    using folder = temporaryFolder();
    unpack(file(ARCHIVE), folder.path);

    let day = DAYS_GONE;
    const now = () => new Date(Date.parse(startsAt) + day * DAY);
    const settings = readSettings({ ...TEST_ENV, RUNGS_DATA_DIR: folder.path });
    const rungs = await startRungs(settings, { serve: true, work: true, now });
    await using shop = { ...clientFor(rungs.url!), goTo: async (to: number) => void (day = to), [Symbol.asyncDispose]: () => rungs.stop() };
    expect(await carryOn(shop, ids)).toEqual(seen);

    // Today's solver may find other ladders, but none that cuts a price: publishing would ask for a reason.
    for (const sku of SKUS.filter((each) => !['CALENDAR', 'MYOPIC'].includes(each))) {
      const read = async () =>
        (await shop.query(`{ product(sku: "${sku}") { liveLadder { version scenario { id } } } }`)).product.liveLadder;
      const { version: before, scenario } = await read();
      await republish(shop, scenario.id);
      expect((await read()).version).toBe(before + 1);
    }
  },
);
