// Classify an equilibrium, as stability.py does, with finite differences for the slopes.

import { eigenvalues, modulus } from "./matrices.js";
import { compile } from "./program.js";
import { steady } from "./system.js";

const NEUTRAL = 1e-7;
const NODES = 10;

/** @param {Formula} f @param {number[]} x @param {number[]} scales */
function jacobian(f, x, scales) {
  const here = f(x);
  const columns = x.map((value, j) => {
    const h = value ? 1e-5 * value : 1e-8 * scales[j];
    /** @param {number} steps */
    const at = (steps) => f(x.map((v, i) => (i === j ? v + steps * h : v)));
    const [one, other] = [at(1), at(value ? -1 : 2)];
    return here.map(
      (v, i) => (value ? one[i] - other[i] : 4 * one[i] - 3 * v - other[i]) / (2 * h),
    );
  });
  return here.map((_, i) => columns.map((column) => column[i]));
}

/**
 * The recent past on Chebyshev nodes; its leading eigenvalues are those of the delay equation.
 * @param {Spec} spec @param {number[]} x @param {number[]} p @param {number[]} lags
 */
function delayGenerator({ system, scales }, x, p, lags) {
  const n = x.length;
  const rates = compile(system.rates);
  /** @param {number[]} v */
  const widen = (v) => [...v, ...system.delayed.map((i) => v[i])];
  const slopes = jacobian(
    (z) => rates([0, ...z.slice(0, n), ...p, ...z.slice(n)]),
    widen(x),
    widen(scales),
  );
  const order = [...Array(NODES + 1).keys()];
  const nodes = order.map((k) => (Math.max(...lags) * (Math.cos((Math.PI * k) / NODES) - 1)) / 2);
  const weights = order.map((k) => (-1) ** k / (k % NODES ? 1 : 2));
  const matrix = Array.from({ length: n * order.length }, () => Array(n * order.length).fill(0));
  for (let i = 0; i < n; i++) {
    for (const a of order.slice(1)) {
      for (const b of order.filter((k) => k !== a)) {
        const entry = weights[b] / weights[a] / (nodes[a] - nodes[b]);
        matrix[a * n + i][b * n + i] = entry;
        matrix[a * n + i][a * n + i] -= entry;
      }
    }
    for (let j = 0; j < n; j++) matrix[i][j] = slopes[i][j];
    lags.forEach((lag, d) => {
      const terms = order.map((k) => weights[k] / (-lag - nodes[k] || 1e-200));
      const total = terms.reduce((a, b) => a + b);
      for (const k of order)
        matrix[i][k * n + system.delayed[d]] += (slopes[i][n + d] * terms[k]) / total;
    });
  }
  return matrix;
}

/**
 * `flat` tells that some direction neither grows nor decays, as along a line of equilibria.
 * @param {Spec} spec @param {number[]} values @param {number[]} x
 * @returns {Equilibrium & {flat: boolean}}
 */
export function classify(spec, values, x) {
  const { system } = spec;
  const p = values.slice(x.length);
  const lags = compile(system.lags)(p);
  let matrix = jacobian(steady(system, system.rates, values), x, spec.scales);
  const largest = Math.max(...matrix.flat().map(Math.abs));
  if (!Number.isFinite(largest)) return { x, kind: "degenerate", stable: false, flat: false };
  if (Math.max(0, ...lags) * largest > 1e-3) matrix = delayGenerator(spec, x, p, lags);
  /** @param {Pair} v */
  const margin = (v) => (system.discrete ? modulus(v) - 1 : v[0]);
  const all = eigenvalues(matrix).sort((a, b) => margin(b) - margin(a));
  const [top] = all;
  const size = system.discrete ? 1 : Math.max(...(lags.length ? [top] : all).map(modulus));
  const turning = all.some(
    (v) => margin(v) >= margin(top) - 1e-6 * size && Math.abs(v[1]) > 1e-4 * size,
  );
  const stable = margin(top) < -NEUTRAL * size;
  const alternating = system.discrete && x.length === 1 && top[0] < -1e-6;
  let kind = turning || alternating ? "focus" : "node";
  if (Math.abs(margin(top)) <= NEUTRAL * size) kind = turning ? "centre" : "degenerate";
  else if (!stable && !lags.length && all.some((v) => margin(v) < -NEUTRAL * size)) kind = "saddle";
  const flat = all.some((v) => modulus([v[0] - Number(system.discrete), v[1]]) <= 1e-6 * size);
  return { x, kind, stable, flat };
}

/** @param {Equilibrium} equilibrium */
export function describe({ x, kind, stable }) {
  const word = stable ? "estável" : "instável";
  /** @type {Record<string, string>} */
  const names = {
    node: x.length === 1 ? word : `nó ${word}`,
    focus: x.length === 1 ? `${word}, com oscilações` : `foco ${word}`,
    saddle: "sela, instável",
    centre: "centro, neutro",
    degenerate: "caso-limite",
    continuum: "um de infinitos equilíbrios",
  };
  return names[kind];
}
