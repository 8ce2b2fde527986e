/**
 * How a spring's state now depends on its state at time 0. A spring is linear, so with a displacement `x` from the
 * target and a velocity `v` at the start, the displacement is `xx·x + xv·v` and the velocity is `vx·x + vv·v`.
 * Four numbers therefore move a vector of any length.
 */
export interface Response {
  xx: number;
  xv: number;
  vx: number;
  vv: number;
}

/** The exact response after `time` seconds, for an undamped angular frequency and a damping ratio. */
export function responseAt(frequency: number, ratio: number, time: number): Response {
  if (frequency === Infinity) return { xx: 0, xv: 0, vx: 0, vv: 0 };
  const decay = ratio * frequency;
  const damped = frequency * Math.sqrt(Math.abs(1 - ratio * ratio));
  let even: number;
  let odd: number;
  if (damped < 1e-7) {
    even = Math.exp(-decay * time);
    odd = even * time;
  } else if (ratio < 1) {
    const envelope = Math.exp(-decay * time);
    even = envelope * Math.cos(damped * time);
    odd = (envelope * Math.sin(damped * time)) / damped;
  } else {
    // As two exponentials: cosh and sinh overflow long before their product with the envelope does.
    const slow = Math.exp((damped - decay) * time);
    const fast = Math.exp(-(damped + decay) * time);
    even = (slow + fast) / 2;
    odd = (slow - fast) / (2 * damped);
  }
  return { xx: even + decay * odd, xv: odd, vx: -frequency * frequency * odd, vv: even - decay * odd };
}

/** The response of `first` followed by `second`. */
export function chainResponses(first: Response, second: Response): Response {
  return {
    xx: second.xx * first.xx + second.xv * first.vx,
    xv: second.xx * first.xv + second.xv * first.vv,
    vx: second.vx * first.xx + second.vv * first.vx,
    vv: second.vx * first.xv + second.vv * first.vv,
  };
}
