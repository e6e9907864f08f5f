/** A bijection of 32-bit words in which every input bit reaches every output bit. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return word ^ (word >>> 15);
}

/**
 * Blackman and Vigna's xoshiro128**, started from a hash of (seed, stream, run). Any run can be drawn without
 * drawing those before it, so a result does not depend on how runs are shared between threads.
 */
export class Random {
  private readonly state: Int32Array;

  constructor(seed: number, stream: number, run: number) {
    const a = scramble(seed + 0x9e3779b9);
    const b = scramble(a ^ scramble(stream + 0x3c6ef372));
    const c = scramble(b ^ scramble(run + 0x78dde6e4));
    this.state = Int32Array.of(c, scramble(c + a), scramble(c ^ ~b), scramble(c + 0x1715609d) | 1);
  }

  /** Uniform between 0 and 1, and never either, so its logarithm and normal quantile are finite. */
  next(): number {
    const state = this.state;
    const a = state[0];
    const b = state[1];
    const c = state[2] ^ a;
    const d = state[3] ^ b;
    state[0] = a ^ d;
    state[1] = b ^ c;
    state[2] = c ^ (b << 9);
    state[3] = (d << 11) | (d >>> 21);
    const word = Math.imul(b, 5);
    return ((Math.imul((word << 7) | (word >>> 25), 9) >>> 0) + 0.5) / 2 ** 32;
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.next())) * Math.cos(2 * Math.PI * this.next());
  }
}
