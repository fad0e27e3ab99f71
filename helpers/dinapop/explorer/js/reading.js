// Reading values off a panel, by pointer, touch or keyboard.

import { axisNames, cellNames, columnsOf, dataMarks, nameOf, valueAt } from "./columns.js";
import { element, number } from "./format.js";
import { legendEntry } from "./legend.js";
import { isSmooth, nearest, stopsOf } from "./nearest.js";
import { runner } from "./play.js";

/** How far each key goes along a curve. @type {Record<string, number>} */
const ALONG = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10, Home: -1e9, End: 1e9 };
/** @type {Record<string, number>} */
const ACROSS = { ArrowUp: -1, ArrowDown: 1 };
/** Curves against the same variable are read together, up to this many. */
const MOST_TOGETHER = 8;

/** @typedef {{at: Pair, lines: (Node | string)[], marks: Mark[]}} Reading */

/** @param {Scene} scene @param {Spot} spot @returns {Reading} */
function onCurve(scene, { mark, place }) {
  // Between two computed points, a curve is read off the straight line that joins them. The
  // points of a nullcline are themselves found that way.
  const sign = isSmooth(scene, mark) && (place % 1 || !mark.t) ? "≈" : "=";
  /** @param {Column} column */
  const said = ({ name, values }, exact = false) => {
    const whole = exact && Number.isInteger(valueAt(values, place));
    return `${name} ${exact ? "=" : sign} ${number(valueAt(values, place), whole ? 6 : 4)}`;
  };
  /** @param {Mark} each */
  const ring = ({ x, y, color }) => runner(valueAt(x, place), valueAt(y, place), color);
  const [first, ...others] = columnsOf(scene, mark);
  const together = dataMarks(scene).filter(
    ({ x, y }) => x === mark.x && Number.isFinite(valueAt(y, place)),
  );
  const several = together.length > 1 && together.length <= MOST_TOGETHER;
  const name = nameOf(mark);
  const heading = name && name !== others[0].name ? [legendEntry(mark, name)] : [];
  const lines = several
    ? [
        said(first, true),
        ...together.map((each) => legendEntry(each, said({ name: nameOf(each), values: each.y }))),
      ]
    : [...heading, said(first, true), ...others.map((column) => said(column))];
  const at = /** @type {Pair} */ ([mark.x, mark.y].map((row) => valueAt(row, place)));
  return { at, lines, marks: (several ? together : [mark]).map(ring) };
}

/** @type {WeakMap<Grid, string[]>} */
const regions = new WeakMap();

/** A point of the plane, and the region of a map that it is in.
 * @param {Scene} scene @param {Pair} at @returns {Reading} */
function onPlane({ view, marks }, at) {
  const layers = marks.flatMap((mark) => (mark.cells ? [{ mark, ...mark.cells }] : []));
  if (layers.length) {
    const [{ mark, columns }] = layers;
    const [column, row] = [mark.x, mark.y].map((ends, i) =>
      Math.round(Math.min(at[i], ends[1] - 0.5)),
    );
    const inside = layers.map(({ mark, values }) =>
      legendEntry(mark, `${mark.name} = ${number(values[row * columns + column])}`),
    );
    return { at, lines: [`linha ${row}, coluna ${column}`, ...inside], marks: [] };
  }
  const lines = axisNames(view).map((name, i) => `${name} ≈ ${number(at[i], 3)}`);
  for (const { grid, x, y } of marks) {
    if (!grid) continue;
    if (!regions.has(grid)) regions.set(grid, cellNames(grid));
    const column = Math.round(((at[0] - x[0]) / (x[1] - x[0])) * (grid.columns - 1));
    const row = Math.round(((at[1] - y[0]) / (y[1] - y[0])) * (grid.rows - 1));
    const name = regions.get(grid)?.[row * grid.columns + column];
    if (name && column >= 0 && column < grid.columns) lines.unshift(name);
  }
  return { at, lines, marks: [] };
}

export class Reader {
  /** @param {import("./panel.js").Panel} panel */
  constructor(panel) {
    this.panel = panel;
    this.tip = element("div", "reading");
    this.tip.setAttribute("aria-live", "polite");
    this.tip.setAttribute("aria-atomic", "true");
    /** @type {Pair | undefined} where the pointer is */
    this.pixel = undefined;
    /** @type {{curve: number, stop: number} | undefined} where the keyboard is */
    this.key = undefined;
    const { canvas } = panel;
    for (const type of /** @type {const} */ (["pointermove", "pointerup"]))
      canvas.addEventListener(type, (event) => this.point(panel.pixelOf(event)));
    // A finger's reading stays when it is lifted, unless it was scrolling the page.
    canvas.addEventListener("mouseleave", () => {
      if (this.pixel) this.point(undefined);
    });
    for (const type of ["pointercancel", "blur"])
      canvas.addEventListener(type, () => this.point(undefined));
    canvas.addEventListener("keydown", (event) => {
      if (!this.press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  /** @param {Pair | undefined} pixel */
  point(pixel) {
    if (!pixel && !this.pixel && !this.key) return;
    [this.pixel, this.key] = [pixel, undefined];
    this.panel.overlay();
  }

  /** Tell whether the key was for reading. @param {KeyboardEvent} event */
  press({ key, shiftKey, altKey, ctrlKey, metaKey }) {
    if (key === "Escape" && this.tip.textContent) {
      this.point(undefined);
      return true;
    }
    const free = shiftKey || !this.panel.steered || !key.startsWith("Arrow");
    if (!free || altKey || ctrlKey || metaKey || !(key in ALONG || key in ACROSS)) return false;
    const { scene } = this.panel;
    const curves = this.curves();
    if (!curves.length) return false;
    // The first key shows the start of the first curve.
    const old = this.key ?? { curve: key === "ArrowDown" ? -1 : 0, stop: -1 };
    const curve = (old.curve + (ACROSS[key] ?? 0) + curves.length) % curves.length;
    const last = stopsOf(scene, curves[curve]).length - 1;
    const stop = Math.max(0, Math.min(last, old.stop + (ALONG[key] ?? 0)));
    [this.pixel, this.key] = [undefined, { curve, stop }];
    this.panel.overlay();
    return true;
  }

  /** What the keyboard can read, trajectories first. */
  curves() {
    const drawn = dataMarks(this.panel.scene).filter(({ y }) => y.some(Number.isFinite));
    return drawn.sort((a, b) => Number(!a.t || !!a.faint) - Number(!b.t || !!b.faint));
  }

  /** @param {import("./brush.js").Brush} brush @returns {Reading | undefined} */
  read(brush) {
    const { scene, steered } = this.panel;
    if (this.key) {
      const mark = this.curves()[this.key.curve];
      const place = mark && stopsOf(scene, mark)[this.key.stop];
      return place === undefined ? undefined : onCurve(scene, { mark, place });
    }
    if (!this.pixel || scene.message) return undefined;
    const [u, v] = this.panel.sharesOf(this.pixel);
    if (Math.min(u, v, 1 - u, 1 - v) < -0.04) return undefined;
    // Where the empty plane means something, only a curve that is pointed at is read.
    const aimed = steered || scene.marks.some(({ grid }) => grid);
    const spot = nearest(scene, brush, this.pixel, aimed ? 14 : Number.POSITIVE_INFINITY);
    if (spot) return onCurve(scene, spot);
    if (scene.view.kind === "space" || Math.min(u, v, 1 - u, 1 - v) < 0) return undefined;
    return onPlane(scene, [scene.x.at(u), scene.y.at(v)]);
  }

  /** Put the reading beside its point; give the marks that show the point.
   * @param {import("./brush.js").Brush} brush */
  show(brush) {
    const { tip } = this;
    const reading = this.read(brush);
    const lines = (reading?.lines ?? []).map((line) => element("div", "", line));
    // Left alone when unchanged, or a screen reader would read it again.
    if (lines.map((line) => line.textContent).join("") !== tip.textContent)
      tip.replaceChildren(...lines);
    if (!reading) return [];
    const { zoom, size } = this.panel;
    const [width, height] = [tip.offsetWidth / zoom, tip.offsetHeight / zoom];
    const [x, y] = [brush.x(reading.at[0]), brush.y(reading.at[1])];
    // Above the point where there is room, since a finger comes from below.
    const left = x < size[0] / 2 ? x + 14 : x - 14 - width;
    const top = y > height + 14 ? y - 14 - height : y + 18;
    tip.style.left = `${zoom * Math.max(0, Math.min(size[0] - width, left))}px`;
    tip.style.top = `${zoom * Math.max(0, Math.min(size[1] - height, top))}px`;
    return reading.marks;
  }
}
