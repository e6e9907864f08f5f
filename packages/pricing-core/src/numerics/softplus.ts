/** Past this, e⁻ˣ is lost in the rounding of 1 + e⁻ˣ. */
const SATURATED = 35;

/** ln(1 + eˣ), without overflow. */
export function softplus(x: number): number {
  return x > SATURATED ? x : Math.log1p(Math.exp(x));
}

/** ln(ln(1 + eˣ)), without underflow. */
export function logSoftplus(x: number): number {
  return x < -SATURATED ? x : Math.log(softplus(x));
}
