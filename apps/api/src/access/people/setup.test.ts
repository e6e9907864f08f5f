import { createTestDatabase } from '@rungs/db/testing';
import { expect, it, onTestFinished } from 'vitest';
import { startTestServer } from '../../testing/server.ts';
import { browserFor, cookieOf, errorOf, PASSWORD, postJson, tokenOf } from '../testing/browser.ts';

it('creates one first admin, from the link of any process, and only once', async () => {
  const database = await createTestDatabase();
  onTestFinished(() => database.drop());
  const start = async () => {
    const server = await startTestServer({ work: false, env: { DATABASE_URL: database.url } });
    onTestFinished(() => server.stop());
    return server;
  };
  const [one, two] = await Promise.all([start(), start()]);
  const status = async (cookie = '') =>
    (await fetch(`${one.url}/auth/status`, { headers: { cookie } })).json();
  const setUp = (url: string, link: string, fields: object = {}) =>
    postJson(`${url}/auth/setup`, {
      token: tokenOf(link),
      name: 'Owner',
      email: 'Owner@Example.com',
      password: PASSWORD,
      ...fields,
    });

  expect(one.setupLink).toMatch(`${one.url}/setup/?token=`);
  expect(await status()).toEqual({ signedIn: false, needsSetup: true });
  expect((await setUp(one.url, '/?token=guess')).status).toBe(404);
  for (const bad of [
    { password: 'short' },
    { email: 'nobody' },
    { name: ' ' },
    { name: 'a\0' },
    { email: 5 },
  ]) {
    const error = await errorOf(await setUp(one.url, one.setupLink!, bad));
    expect(error.extensions.problems[0].field).toEqual(Object.keys(bad));
  }

  const answers = await Promise.all([
    setUp(two.url, one.setupLink!),
    setUp(one.url, two.setupLink!, { email: 'rival@example.com' }),
  ]);
  expect(answers.map((answer) => answer.status).sort()).toEqual([200, 409]);
  const cookie = cookieOf(answers.find((answer) => answer.ok)!);
  for (const { url } of [one, two]) {
    const { me } = await browserFor(url, cookie).query('{ me { kind role email } }');
    expect(me).toEqual({
      kind: 'PERSON',
      role: 'ADMIN',
      email: expect.stringMatching(/^(owner|rival)@example.com$/),
    });
  }
  expect(await status(cookie)).toEqual({ signedIn: true, needsSetup: false });
  expect((await start()).setupLink).toBeNull();
});
