import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { overlapped } from './overlap.ts';

function logged(log: string[], failing?: number) {
  return async (item: number) => {
    log.push(`+${item}`);
    await sleep(item === failing ? 1 : 5);
    log.push(`-${item}`);
    if (item === failing) throw new Error('refused');
    return item;
  };
}

it('works on two items at a time, unless one must wait, and answers in order', async () => {
  const log: string[] = [];
  const results = await Array.fromAsync(overlapped([1, 2, 3, 4], logged(log), (item) => item === 4));
  expect([results, log.slice(0, 3), log.slice(-3)]).toEqual([
    [1, 2, 3, 4],
    ['+1', '+2', '-1'],
    ['-3', '+4', '-4'],
  ]);
});

it('fails only once the other item is done, and starts no more', async () => {
  const log: string[] = [];
  await expect(Array.fromAsync(overlapped([1, 2, 3], logged(log, 1)))).rejects.toThrow('refused');
  expect(log).toEqual(['+1', '+2', '-1', '-2']);
});
