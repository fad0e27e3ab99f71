// Three populations in a box that can be turned, projected to marks in a flat frame.

import { Axis } from "./axis.js";
import { number } from "./format.js";
import { dot } from "./layers.js";
import { remembered } from "./orbit.js";
import { changed } from "./program.js";
import { between } from "./simulate.js";

/** A path with more points than this is drawn thin, or its turns would merge. */
const TANGLED = 1000;

/** @type {WeakMap<Scene, Axis[]>} */
const boxes = new WeakMap();

/** @type {ViewFunction} */
export function space(scene) {
  const { spec, view } = scene;
  const { paths, found, message } = remembered(scene, () => ({
    paths: view.variants.map(({ changes }) => {
      const run = between(scene.run(changed(spec, scene.values, changes)), view.since);
      return { t: run.t, solid: view.axes.map((i) => run.x[i]) };
    }),
    found: scene.equilibria(scene.values),
    message: scene.message,
  }));
  scene.message = message;
  if (message) return;
  const axes = boxes.get(scene) ?? view.axes.map(() => new Axis(null));
  boxes.set(scene, axes);
  const kept = scene.marks.flatMap((mark) => (mark.solid ? [{ ...mark, solid: mark.solid }] : []));
  axes.forEach((axis, a) => {
    axis.tighten = scene.x.tighten;
    const rows = [...paths, ...kept].map(({ solid }) => solid[a]);
    axis.fit([...rows, found.map((each) => each.x[view.axes[a]])]);
  });
  scene.x.tighten = 0;
  scene.x.filled = Math.min(...axes.map((axis) => axis.filled));
  scene.x.limits = scene.y.limits = [-1, 1];

  const [turn, tilt] = scene.angles;
  const [c, s, level, rise] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
  /** From shares of the three axes, one row each, to the page. @param {number[][]} shares */
  const project = ([u, v, w]) => ({
    x: u.map((_, k) => 1.05 * (c * (v[k] - 0.5) - s * (u[k] - 0.5))),
    y: u.map(
      (_, k) => 1.05 * (level * (w[k] - 0.5) - rise * (c * (u[k] - 0.5) + s * (v[k] - 0.5))),
    ),
  });
  /** @param {number[][]} rows */
  const place = (rows) => project(rows.map((row, a) => row.map((value) => axes[a].share(value))));

  /** @type {Mark[]} */
  const marks = [];
  // The corner of the floor that is farthest from the eye holds the walls.
  const far = [Number(c < 0), Number(s < 0), 0];
  axes.forEach((axis, a) => {
    const ticks = axis.ticks(4);
    for (const share of [...ticks.map((tick) => axis.share(tick)), 1]) {
      const rows = [0, 1, 2].map((b) => {
        const out = [b === (a + 1) % 3, false, b === (a + 2) % 3];
        return out.map((away) => (b === a ? share : away ? 1 - far[b] : far[b]));
      });
      marks.push({ kind: "line", ...project(rows), color: -1, width: 0.6, faint: true });
    }
    // Each axis is numbered along an outer edge, `by` beyond the box.
    const side = Number(c * s < 0);
    /** @param {number[]} shares @param {number} by */
    const edge = (shares, by) =>
      project(
        [0, 1, 2].map((b) => {
          const near = b < 2 && (a < 2 || b === side);
          return shares.map((share) => (b === a ? share : near ? (far[b] ? -by : 1 + by) : far[b]));
        }),
      );
    const color = view.axes[a];
    marks.push({ kind: "line", ...edge([0, 1], 0), color, width: 1.5 });
    for (const tick of ticks.slice(1)) {
      marks.push({
        kind: "text",
        ...edge([axis.share(tick)], 0.14),
        color: -1,
        text: number(tick),
      });
    }
    const name = a === 2 ? edge([1.16], 0.14) : edge([0.5], 0.36);
    marks.push({ kind: "text", ...name, color, text: spec.system.symbols[color] });
  });
  for (const mark of marks) mark.decor = true;
  for (const mark of kept) marks.push({ ...mark, ...place(mark.solid) });
  paths.forEach(({ t, solid }, i) => {
    const [stroke] = view.variants[i].strokes;
    const kind = spec.system.discrete ? "points" : "line";
    const start = place(solid.map((row) => row.slice(0, 1)));
    const width = t.length > TANGLED ? 1 : 2;
    marks.push(
      { kind, ...place(solid), t, solid, width, size: 1, ...stroke },
      { kind: "points", ...start, color: stroke.color, decor: true },
    );
  });
  for (const each of found) {
    const solid = view.axes.map((i) => [each.x[i]]);
    const { x, y } = place(solid);
    marks.push({ ...dot(each, x[0], y[0]), solid, size: 4 });
  }
  scene.marks = marks;
}
