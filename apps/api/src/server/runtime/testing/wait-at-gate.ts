export default (gate: Int32Array) => Atomics.wait(gate, 0, 0);
