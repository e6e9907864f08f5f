import { describe, expect, it } from 'vitest';
import { solve } from '../index.ts';
import { MARKET } from '../testing/helpers.ts';

const chosenFor = (change, rules = {}) => solve({ market: { ...MARKET, ...change }, rules }).policy.kind;

describe('the recommendation', () => {
  it('is a paced ladder when stock is scarce', () => {
    expect(chosenFor({})).toBe('PACED_LADDER');
  });

  it('is one price when that earns as much', () => {
    expect(chosenFor({ stock: 500 })).toBe('FIXED');
    expect(chosenFor({}, { maxPrice: '150' })).toBe('FIXED');
    expect(chosenFor({}, { maxRungs: 1 })).toBe('FIXED');
  });
});
