// Paint a scene: its axes, and its marks or a message.

import { drawMark, write } from "./brush.js";
import { number } from "./format.js";

/**
 * @param {HTMLCanvasElement} canvas @param {Scene} scene @param {Mark[]} marks
 * @param {Palette} color @param {Pair} size @param {number} ratio pixels of the canvas to one of size
 * @returns {import("./brush.js").Brush} for drawing over the picture
 */
export function paint(canvas, scene, marks, color, [width, height], ratio = 1) {
  const pixels = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== pixels[0] || canvas.height !== pixels[1])
    [canvas.width, canvas.height] = pixels;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width, height);
  context.textBaseline = "middle";
  context.lineJoin = "round";

  const longest = Math.max(3, ...scene.y.ticks(7).map((tick) => number(tick, 6).length));
  const flat = scene.view.kind !== "space";
  const reach = Math.min(width / 2 - 8, 0.62 * height);
  const margin = 28 + 7 * longest;
  const box = flat
    ? { left: margin, right: width - 18, top: 10, bottom: height - 42 }
    : { left: width / 2 - reach, right: width / 2 + reach, top: -22, bottom: height + 6 };
  const hasCircle = scene.view.kind === "spectrum" && scene.spec.system.discrete;
  if ((scene.x.whole || hasCircle) && !scene.message) equalScales(box, scene);
  /** Far-off points are pulled in, or the canvas would dash its way to them. @param {number} share */
  const near = (share) => Math.max(-20, Math.min(20, share));
  /** @param {number} value */
  const x = (value) => box.left + near(scene.x.share(value)) * (box.right - box.left);
  /** @param {number} value */
  const y = (value) => box.bottom - near(scene.y.share(value)) * (box.bottom - box.top);
  const key = [pixels, ratio, scene.x.limits, scene.y.limits, color("ink")].join();
  const brush = { context, x, y, box, color, key };
  context.fillStyle = color("ink");
  if (flat) paintAxes(brush, scene, margin);

  if (scene.message) {
    const columns = Math.max(10, Math.floor((box.right - box.left) / 7.5));
    const lines = scene.message.match(new RegExp(`.{1,${columns}}(\\s|$)`, "g")) ?? [];
    lines.forEach((text, i) => {
      write(context, text, (box.left + box.right) / 2, height / 2 - 30 + 18 * i);
    });
  } else {
    for (const mark of marks) drawMark(brush, mark);
  }
  return brush;
}

/** Shrink the box until a cell is square and a circle round, with room for a heading.
 * @param {import("./brush.js").Brush["box"]} box @param {Scene} scene */
function equalScales(box, { x, y }) {
  const [columns, rows] = [x, y].map(({ limits }) => limits[1] - limits[0]);
  const side = Math.min((box.right - box.left) / columns, (box.bottom - 22) / rows);
  box.left += (box.right - box.left - side * columns) / 2;
  box.bottom -= (box.bottom - 22 - side * rows) / 2;
  Object.assign(box, { right: box.left + side * columns, top: box.bottom - side * rows });
}

/** @param {import("./brush.js").Brush} brush @param {Scene} scene @param {number} margin */
function paintAxes({ context, x, y, box, color }, scene, margin) {
  /** @param {string} name @param {number} left @param {number} top */
  const rule = (name, left, top, across = 1, down = 1) => {
    context.fillStyle = color(name);
    context.fillRect(Math.round(left - 0.5), Math.round(top - 0.5), across, down);
    context.fillStyle = color("muted");
  };
  // Lines would show through a lattice, which gets a frame instead.
  const ruled = Number(!scene.x.whole);
  if (!ruled) {
    rule("muted", box.right, box.top, 1, box.bottom - box.top);
    rule("muted", box.left, box.top, box.right - box.left);
  }
  for (const tick of scene.y.ticks(7)) {
    rule(tick === 0 && ruled ? "muted" : "grid", box.left, y(tick), ruled * (box.right - box.left));
    write(context, number(tick, 6), box.left - 8, y(tick), 1);
  }
  for (const tick of scene.x.ticks(Math.min(10, Math.max(4, (box.right - box.left) / 46)))) {
    rule("grid", x(tick), box.top, ruled, box.bottom - box.top);
    write(context, number(tick, 6), x(tick), box.bottom + 14);
  }
  rule("muted", box.left, box.top, 1, box.bottom - box.top);
  rule("muted", box.left, box.bottom, box.right - box.left);
  context.fillStyle = color("ink");
  write(context, scene.view.xlabel, (box.left + box.right) / 2, box.bottom + 32);
  context.save();
  context.rotate(-Math.PI / 2);
  write(context, scene.view.ylabel, -(box.top + box.bottom + 16) / 2, box.left - margin + 8);
  context.restore();
}
