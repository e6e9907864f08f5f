/** The value that sorting would put at `index`, by Hoare's selection. It reorders `values`. */
export function nthLeast(values: Float64Array, index: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[index];
    let [left, right] = [low, high];
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < index) low = left;
    if (left > index) high = right;
  }
  return values[index];
}
