// The orbit diagram, filled in from coarse to fine so that a slider never waits for it.

import { fitMarks } from "./layers.js";
import { along } from "./program.js";
import { between, simulate } from "./simulate.js";

/**
 * The i-th of the shares 0, 1, 1/2, 1/4, 3/4, 1/8…: each halves the largest gap left.
 * @param {number} i
 */
export function coarseToFine(i) {
  if (i < 2) return i;
  const level = 2 ** Math.floor(Math.log2(i - 1));
  return (2 * (i - 1 - level) + 1) / (2 * level);
}

/**
 * What a view remembers until `key` changes: by default, while only its own parameter moves.
 * @template T @param {Scene} scene @param {() => T} create @returns {T}
 */
export function remembered(
  scene,
  create,
  key = scene.values.filter((_, i) => i !== scene.view.slot).join(),
) {
  if (!scene.memory.has(key)) {
    scene.memory.clear();
    scene.memory.set(key, create());
  }
  return /** @type {T} */ (scene.memory.get(key));
}

/** @param {Spec} spec @param {ViewSpec} view @param {number[]} values */
export function longRun(spec, view, values) {
  const run = simulate(spec.system, values, view.transient + view.window);
  if (run.failure) return [];
  const [y] = along(spec, view.program, values, between(run, view.transient));
  const turns = y.filter((v, i) => spec.system.discrete || (v - y[i - 1]) * (y[i + 1] - v) < 0);
  return [...new Set((turns.length ? turns : y.slice(-1)).map(Math.fround))];
}

/** @param {Scene} scene */
export function* orbit(scene) {
  const { spec, view, marks } = scene;
  const { discrete } = spec.system;
  const cloud = remembered(scene, () => ({
    x: /** @type {number[]} */ ([]),
    y: /** @type {number[]} */ ([]),
    done: 0,
  }));
  marks.push(
    { kind: "cloud", x: cloud.x, y: cloud.y, color: view.color, size: discrete ? 1 : 1.7 },
    { kind: "upright", x: [scene.values[view.slot]], y: [], color: -1, width: 1.5 },
  );
  while (cloud.done <= (discrete ? 512 : 256)) {
    const at = scene.x.at(coarseToFine(cloud.done++));
    for (const y of longRun(
      spec,
      view,
      scene.values.map((v, i) => (i === view.slot ? at : v)),
    )) {
      cloud.x.push(at);
      cloud.y.push(y);
    }
    if (cloud.done % 32 === 1 && cloud.done > 1) fitMarks(scene, "y");
    yield;
  }
  fitMarks(scene, "y");
  if (!cloud.x.length) scene.message = "A população explode para todos os valores do parâmetro.";
}
