// Dormand-Prince 5(4) with dense output, under the same rules as the Python solver: x·g is
// integrated as ln x, a population that reaches zero stops there, delays go by steps.

import { number } from "./format.js";
import { compile } from "./program.js";
import { withLimits } from "./system.js";

const TOLERANCE = 1e-8;
const MAX_STEPS = 30000;
export const LARGEST = 1e300;
const C = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const A = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const DENSE = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

/** @typedef {{t: number, h: number, terms: number[]}} Piece */

/** @param {string} name @param {number} value @param {number} t */
export function failure(name, value, t) {
  return Number.isNaN(value)
    ? `A equação de ${name} não tem valor em t = ${number(t)}.`
    : `${name} cresce sem limite: a população explode em t = ${number(t)}.`;
}

/** @param {Piece} piece @param {number} i @param {number} t */
function interpolate({ t: start, h, terms }, i, t) {
  const s = (t - start) / h;
  const at = 5 * i;
  const inner = terms[at + 2] + s * (terms[at + 3] + (1 - s) * terms[at + 4]);
  return terms[at] + s * (terms[at + 1] + (1 - s) * inner);
}

/** @param {number[]} weights @param {number[][]} k @param {number} i */
function combine(weights, k, i) {
  let sum = 0;
  for (let j = 0; j < weights.length; j++) sum += weights[j] * k[j][i];
  return sum;
}

/**
 * Extend a run from its last point to `stop`, with points close enough to draw.
 * @param {SystemSpec} system @param {number[]} p @param {Run} run @param {number} stop
 * @param {number} duration of the whole run, of which pulses make this one leg
 */
export function integrate(system, p, run, stop, duration) {
  const n = system.states.length;
  const start = run.t[run.t.length - 1];
  const first = run.x.map((row) => row[row.length - 1]);
  const logged = first.map((x, i) => system.factored[i] && x > 0);
  const floor = first.map((x) => x || Math.max(...first) || 1);
  const held = first.map(() => false);
  const growth = withLimits(system, system.growth);
  const lags = compile(system.lags)(p);
  const inputs = [0, ...first, ...p, ...lags];
  const origin = first.map((x, i) => (logged[i] ? Math.log(x) : x));
  /** @type {Piece[]} */
  const pieces = [];
  /** @param {number} y @param {number} i */
  const density = (y, i) => (logged[i] ? Math.exp(y) : Math.max(y, 0));
  let t = start;

  /** A lag shorter than the step extends the last piece, corrected towards the present.
   * @param {number} now @param {number} y @param {number} i @param {number} lag */
  function past(now, y, i, lag) {
    const then = now - lag;
    if (then <= start) return lag ? origin[i] : y;
    let [low, high] = [0, pieces.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (pieces[middle].t <= then) low = middle;
      else high = middle - 1;
    }
    /** @param {number} when */
    const known = (when) => (pieces.length ? interpolate(pieces[low], i, when) : origin[i]);
    return then <= t ? known(then) : known(then) + ((then - t) / (now - t)) * (y - known(now));
  }

  /** @param {number} now @param {number[]} y */
  function slope(now, y) {
    inputs[0] = now;
    for (let i = 0; i < n; i++) inputs[i + 1] = density(y[i], i);
    for (let k = 0; k < lags.length; k++) {
      const i = system.delayed[k];
      inputs[1 + n + p.length + k] = density(past(now, y[i], i, lags[k]), i);
    }
    const rates = growth(inputs);
    for (let i = 0; i < n; i++) {
      if (system.factored[i] ? !logged[i] : held[i] && rates[i] < 0) rates[i] = 0;
    }
    return rates;
  }

  const span = stop - start;
  const shortestLag = Math.max(Math.min(...lags.filter((lag) => lag > 0)), span / 2000);
  const longest = Math.min(span / (system.autonomous ? 20 : 1000), shortestLag);
  let y = [...origin];
  let h = span * 1e-5;
  const k = [slope(t, y)];
  for (let steps = 0; t < stop; steps++) {
    if (steps > MAX_STEPS || h < 1e-14 * Math.max(t, 1e-6 * span)) {
      const i = y.findIndex((v, j) => density(v, j) > 1e4 * Math.max(...first) && k[0][j] > 0);
      const broken = Math.max(...k.map((rates) => rates.findIndex((v) => !Number.isFinite(v))));
      if (i >= 0 && steps <= MAX_STEPS) run.failure = failure(system.symbols[i], 1, t);
      else if (broken >= 0) run.failure = failure(system.symbols[broken], Number.NaN, t);
      else run.failure = `A simulação parou em t = ${number(t)}: as taxas mudam depressa demais.`;
      return;
    }
    h = Math.min(h, longest, stop - t);
    const next = [...y];
    for (let stage = 1; stage < 7; stage++) {
      for (let i = 0; i < n; i++) next[i] = y[i] + h * combine(A[stage], k, i);
      k[stage] = slope(t + C[stage] * h, next);
    }
    let error = 0;
    for (let i = 0; i < n; i++) {
      const allowed = TOLERANCE * (logged[i] ? 1 : 0.01 * floor[i] + Math.abs(next[i]));
      error = Math.max(error, Math.abs(h * combine(ERROR, k, i)) / allowed);
    }
    if (error <= 1) {
      /** @type {Piece} */
      const piece = { t, h, terms: [] };
      for (let i = 0; i < n; i++) {
        const change = next[i] - y[i];
        const bend = h * k[0][i] - change;
        piece.terms.push(y[i], change, bend, change - h * k[6][i] - bend, h * combine(DENSE, k, i));
      }
      if (lags.length) pieces.push(piece);
      let end = h >= stop - t ? stop : t + h;
      let lost = -1;
      for (let i = 0; i < n; i++) {
        if (logged[i] || held[i] || k[6][i] >= 0 || interpolate(piece, i, end) >= 0) continue;
        let alive = t;
        for (let halvings = 0; halvings < 50; halvings++) {
          const middle = (alive + end) / 2;
          if (interpolate(piece, i, middle) > 0) alive = middle;
          else end = middle;
        }
        lost = i;
      }
      const points = Math.max(2, Math.ceil((600 * (end - t)) / duration));
      for (let point = 1; point <= points; point++) {
        const when = point === points ? end : t + ((end - t) * point) / points;
        run.t.push(when);
        for (let i = 0; i < n; i++) run.x[i].push(density(interpolate(piece, i, when), i));
      }
      t = end;
      y = lost < 0 ? next : y.map((_, i) => (i === lost ? 0 : interpolate(piece, i, end)));
      for (let i = 0; i < n; i++) {
        held[i] = i === lost || (held[i] && y[i] <= TOLERANCE * floor[i]);
        if (run.x[i][run.t.length - 1] > LARGEST) run.failure = failure(system.symbols[i], 1, t);
      }
      if (run.failure) return;
      if (lost >= 0 && !run.extinctions.has(lost)) run.extinctions.set(lost, t);
      k[0] = lost < 0 ? k[6] : slope(t, y);
    }
    h *= Math.min(5, Math.max(0.2, 0.9 * error ** -0.2 || 0));
  }
}
