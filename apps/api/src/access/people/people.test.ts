import { describe, expect, it, onTestFinished } from 'vitest';
import { resetPassword } from '../../index.ts';
import { startTestServer, useTestServer } from '../../testing/server.ts';
import { addPerson, browserFor, cookieOf, errorOf, PASSWORD, postJson, tokenOf } from '../testing/browser.ts';

let daysAhead = 0;
const server = useTestServer({ work: false, now: () => new Date(Date.now() + daysAhead * 86_400_000) });
const signIn = (email: string, password: string) =>
  postJson(`${server.url}/auth/sign-in`, { email, password });
const invite = (email: string, role = 'VIEWER') =>
  server.mutate('invitationCreate', { email, role }, 'path invitation { id }');
const look = (path: string) => postJson(`${server.url}/auth/invitation`, { token: tokenOf(path) });
const ME = '{ me { role email } }';

describe('an invitation', () => {
  it('creates one account, with the address and role that the admin chose', async () => {
    const { path } = await invite('New@Example.com', 'MERCHANDISER');
    expect(await (await look(path)).json()).toEqual({ email: 'new@example.com', role: 'MERCHANDISER' });
    const form = {
      token: tokenOf(path),
      name: 'New',
      password: PASSWORD,
      role: 'ADMIN',
      email: 'other@example.com',
    };
    const answers = await Promise.all(
      [1, 2].map(() => postJson(`${server.url}/auth/accept-invitation`, form)),
    );
    expect(answers.map((answer) => answer.status).sort()).toEqual([200, 404]);
    const browser = browserFor(server.url, cookieOf(answers.find((answer) => answer.ok)!));
    expect((await browser.query(ME)).me).toEqual({ role: 'MERCHANDISER', email: 'new@example.com' });
    const again = await server.attempt('invitationCreate', { email: 'new@example.com', role: 'ADMIN' });
    expect(again.userErrors).toMatchObject([{ code: 'CONFLICT', field: ['input', 'email'] }]);
  });

  it('stops working when replaced, withdrawn or a week old', async () => {
    const replaced = await invite('late@example.com');
    const withdrawn = await invite('late@example.com');
    expect((await look(replaced.path)).status).toBe(404);
    await server.mutate('invitationRevoke', { invitationId: withdrawn.invitation.id });
    expect((await look(withdrawn.path)).status).toBe(404);
    const old = await invite('late@example.com');
    daysAhead = 8;
    onTestFinished(() => void (daysAhead = 0));
    expect((await look(old.path)).status).toBe(404);
  });

  it('is not for the roles of programs', async () => {
    const { userErrors } = await server.attempt('invitationCreate', {
      email: 'till@example.com',
      role: 'CHECKOUT',
    });
    expect(userErrors).toMatchObject([{ code: 'INVALID', field: ['input', 'role'] }]);
  });
});

it('changes a password, and then resets it, each time ending the sessions that should end', async () => {
  const person = await addPerson(server, 'forgetful@example.com', 'VIEWER');
  const elsewhere = browserFor(server.url, cookieOf(await signIn(person.email, PASSWORD)));
  const wrong = await person.attempt('passwordChange', {
    currentPassword: 'not this one',
    newPassword: 'the second one',
  });
  expect(wrong.userErrors).toMatchObject([{ field: ['input', 'currentPassword'] }]);
  await person.mutate('passwordChange', { currentPassword: PASSWORD, newPassword: 'the second one' });
  expect([(await person.request(ME)).status, (await elsewhere.request(ME)).status]).toEqual([200, 401]);
  expect((await signIn(person.email, PASSWORD)).status).toBe(401);
  expect((await signIn(person.email, 'the second one')).status).toBe(200);

  const generated = await resetPassword(server.databaseUrl, ' Forgetful@example.com');
  expect((await person.request(ME)).status).toBe(401);
  expect((await signIn(person.email, generated)).status).toBe(200);
  await expect(resetPassword(server.databaseUrl, 'nobody@example.com')).rejects.toThrow(
    'No person has the email',
  );
});

it('keeps one admin when two remove each other at once, and drops the invitations of the other', async () => {
  const own = await startTestServer({ work: false });
  onTestFinished(() => own.stop());
  const admins = [
    await addPerson(own, 'a@example.com', 'ADMIN'),
    await addPerson(own, 'b@example.com', 'ADMIN'),
  ];
  for (const admin of admins)
    await admin.mutate('invitationCreate', { email: `friend.${admin.email}`, role: 'ADMIN' });

  const answers = await Promise.all(admins.map(({ id }) => own.attempt('personRemove', { personId: id })));
  expect(answers.flatMap(({ userErrors }) => userErrors)).toMatchObject([{ code: 'CONFLICT' }]);
  const [kept, removed] = answers[0].userErrors.length > 0 ? admins : admins.toReversed();
  expect((await removed!.request(ME)).status).toBe(401);
  const demotion = await kept!.attempt('personRoleSet', { personId: kept!.id, role: 'VIEWER' });
  expect(demotion.userErrors).toMatchObject([
    { code: 'CONFLICT', message: expect.stringContaining('last admin') },
  ]);
  expect(await kept!.query('{ people { nodes { email } } invitations { nodes { email } } }')).toEqual({
    people: { nodes: [{ email: kept!.email }] },
    invitations: { nodes: [{ email: `friend.${kept!.email}` }] },
  });
  expect(
    (await errorOf(await postJson(`${own.url}/auth/sign-in`, { email: removed!.email, password: PASSWORD })))
      .message,
  ).toMatch('wrong');
});

it('logs who changed what, and when', async () => {
  const before = new Date().toISOString();
  const person = await addPerson(server, 'audited@example.com', 'VIEWER');
  await server.mutate('personRoleSet', { personId: person.id, role: 'MERCHANDISER' });
  await person.mutate('productUpsert', { sku: '100%' });
  const log = async (filter: string) =>
    (await server.query(`{ auditEntries(${filter}) { nodes { actorKind actorName action summary } } }`))
      .auditEntries.nodes;

  expect(await log(`subjectId: "${person.id}", since: "${before}"`)).toMatchObject([
    {
      actorKind: 'API_KEY',
      action: 'personRoleSet',
      summary: expect.stringContaining('from VIEWER to MERCHANDISER'),
    },
    { actorName: 'audited', action: 'signIn' },
    { actorName: 'audited', action: 'personCreate' },
  ]);
  expect(await log('search: "%"')).toMatchObject([
    { actorKind: 'PERSON', actorName: 'audited', action: 'productUpsert' },
  ]);
  expect(await log(`actorId: "${person.id}", until: "${before}"`)).toEqual([]);
});
