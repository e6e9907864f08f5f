import { expect, it, onTestFinished } from 'vitest';
import { FairThreads } from './fair-threads.ts';

/** A task is a gate: its thread stands still until the gate is opened. */
const WAIT_AT_GATE = new URL('./testing/wait-at-gate.ts', import.meta.url).href;

function startThreads(limits = {}) {
  const threads = new FairThreads(
    { threads: 1, maxWaiting: 3, deadlineSeconds: 60, noun: 'task', ...limits },
    { filename: WAIT_AT_GATE, idleTimeout: Infinity },
  );
  onTestFinished(() => threads.stop());
  const ended: string[] = [];
  const run = (name: string, { open = false, gone = undefined as AbortSignal | undefined } = {}) => {
    const gate = new Int32Array(new SharedArrayBuffer(4)).fill(Number(open));
    const done = threads.run({ id: name[0]!, gone }, gate).then(
      () => void ended.push(name),
      (error) => error.code ?? error,
    );
    return { done, open: () => (Atomics.store(gate, 0, 1), Atomics.notify(gate, 0), done) };
  };
  return { threads, run, ended };
}

it("serves a caller while another's slow tasks fill the threads and their queue, each in order", async () => {
  const { run, ended } = startThreads();
  const slow = run('a1');
  const rest = ['a2', 'a3', 'a4'].map((name) => run(name, { open: true }).done);
  expect(await run('a5').done).toBe('BUSY');
  await run('b1', { open: true }).done;
  await Promise.all([slow.open(), ...rest]);
  expect(ended).toEqual(['b1', 'a1', 'a2', 'a3', 'a4']);
});

it('drops the tasks of a caller who has gone, and goes on with a new thread', async () => {
  const { threads, run, ended } = startThreads();
  const hangUp = new AbortController();
  const abandoned = ['a1', 'a2', 'a3'].map((name) => run(name, { gone: hangUp.signal }).done);
  const wanted = run('a4', { open: true });
  hangUp.abort('gone');
  expect(threads.waiting).toBe(1);
  expect(await Promise.all(abandoned)).toEqual(['gone', 'gone', 'gone']);
  await wanted.done;
  expect(ended).toEqual(['a4']);
});

it('ends running and waiting tasks at their deadline', async () => {
  const { run } = startThreads({ deadlineSeconds: 0.2 });
  expect(await Promise.all([run('a1').done, run('a2').done])).toEqual([
    'DEADLINE_EXCEEDED',
    'DEADLINE_EXCEEDED',
  ]);
});
