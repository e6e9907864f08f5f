export type Vector = readonly number[];
export type Matrix = readonly Vector[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function times(matrix: Matrix, vector: Vector): number[] {
  return matrix.map((row) => dot(row, vector));
}

/** The sum over i of `weights[i] × left[i] × right[i]ᵀ`. */
export function crossProduct(left: Matrix, right: Matrix, weights: Vector): number[][] {
  const width = right[0]?.length ?? 0;
  return (left[0] ?? []).map((_, j) => {
    const sums = new Array<number>(width).fill(0);
    for (let i = 0; i < weights.length; i++) {
      const factor = weights[i] * left[i][j];
      const row = right[i];
      if (factor === 0) continue;
      for (let k = 0; k < width; k++) sums[k] = sums[k] + factor * row[k];
    }
    return sums;
  });
}

const COLLINEAR = 1e-11;

/**
 * Inverts a symmetric matrix that has no negative eigenvalue, by sweeping. A column that the earlier ones explain
 * gets zeros, which holds its parameter where it is.
 */
export function invert(matrix: Matrix): number[][] {
  const rows = matrix.map((row) => [...row]);
  const dropped = new Set<number>();
  rows.forEach((pivotRow, k) => {
    const pivot = pivotRow[k];
    if (!(pivot > COLLINEAR * matrix[k][k])) {
      dropped.add(k);
      return;
    }
    pivotRow[k] = 1;
    pivotRow.forEach((value, j) => (pivotRow[j] = value / pivot));
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[k];
      row[k] = 0;
      row.forEach((value, j) => (row[j] = value - factor * pivotRow[j]));
    }
  });
  return rows.map((row, i) => row.map((value, j) => (dropped.has(i) || dropped.has(j) ? 0 : value)));
}
