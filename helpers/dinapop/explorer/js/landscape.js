// The two panels of a lattice, and the clock that runs it; see figures/lattice.py.

import { roundStep } from "./axis.js";
import { relabel, toolButton } from "./buttons.js";
import { element, number } from "./format.js";
import { Lattice } from "./lattice.js";
import { fitMarks, path } from "./layers.js";

/** How long a generation is on view, in ms, and how many the long step takes. */
const [GENERATION, LEAP] = [80, 100];
/** The least wait after a slow generation, in ms: a tool that waits for the picture gets its turn. */
const REST = 35;

/** Draw what there is, and again whenever the lattice has moved on. Both panels share the work.
 * @param {Scene} scene @param {(lattice: Lattice) => void} draw adds its marks */
function* follow(scene, draw) {
  const keeper = /** @type {Keeper} */ (scene.keeper);
  const layers = scene.marks;
  keeper.accept(scene.values);
  /** @type {Float64Array[] | undefined} */
  let drawn;
  do {
    const { lattice } = keeper;
    scene.message = lattice.failure;
    if (lattice.shown !== drawn) {
      scene.marks = [...layers];
      draw(lattice);
    }
    drawn = lattice.shown;
    yield;
  } while (keeper.work() || keeper.lattice.shown !== drawn);
  scene.message = keeper.lattice.failure;
}

/** @type {ViewFunction} */
export function landscape(scene) {
  return follow(scene, ({ shape: [rows, columns], shown, history, layout, t }) => {
    const [x, y] = [columns, rows].map((count) => /** @type {Pair} */ ([-0.5, count - 0.5]));
    Object.assign(scene.x, { limits: x, whole: true });
    Object.assign(scene.y, { limits: y, whole: true });
    shown.forEach((values, i) => {
      const sum = history.reduce((total, { positive }) => total + positive[i], 0);
      const mean = sum / (history.length * values.length);
      const full = mean > 1e-300 && Number.isFinite(mean) ? roundStep(2 * mean, 1) : 1;
      const { label: name, color } = layout.strokes[i];
      const label = `${name}: 0 a ${number(full)} ou mais`;
      const cells = { columns, values, full };
      scene.marks.push({ kind: "cells", x, y, color, name, label, cells });
    });
    const text = `geração ${Math.max(t, 0)}`;
    scene.marks.push({ kind: "text", x: [scene.x.at(0.5)], y: [y[1]], lift: 11, color: -1, text });
  });
}

/** @type {ViewFunction} */
export function totals(scene) {
  const { spec, view } = scene;
  return follow(scene, ({ history, layout, t: now }) => {
    const t = history.map((each) => each.t);
    scene.x.limits = view.xlim ?? [t[0] ?? 0, Math.max(now, spec.duration)];
    layout.strokes.forEach((stroke, i) => {
      const y = history.map((each) => each.totals[i]);
      scene.marks.push(...path(spec, { t, x: t, y }, stroke));
    });
    fitMarks(scene, "y");
  });
}

const READ_ONLY = "nada (só ler)";

/** Holds the lattice of an explorer, in the place of a `Player`. */
export class Keeper {
  /** @param {HTMLElement} root @param {import("./panel.js").Panel[]} panels
   * @param {() => void} redraw */
  constructor(root, panels, redraw) {
    const { spec } = panels[0].scene;
    this.spec = spec;
    this.redraw = redraw;
    this.lattice = new Lattice(spec, spec.values);
    /** @type {Generator<undefined, void> | undefined} a generation or a release, half done */
    this.task = undefined;
    /** @type {[number, LatticeSpec["releases"]][]} */
    this.releases = [];
    this.calm = matchMedia("(prefers-reduced-motion: reduce)");
    this.playing = !this.calm.matches;
    this.visible = false;
    /** The generation to reach, and whether the reader has yet moved the run or added to it. */
    this.goal = 0;
    this.touched = false;
    this.timer = 0;
    this.last = 0;
    this.button = toolButton("play", "", () => this.play(!this.playing));
    this.choice = element("select", "");
    const rewind = () => {
      this.restart();
      this.goal = 0;
      this.advance(0);
    };
    const steps = element(
      "div",
      "steps",
      toolButton("rewind", "Recomeçar", rewind, "Recomeçar na geração 0"),
      toolButton("step", "+1", () => this.advance(1), "+1: avançar uma geração"),
      toolButton("step", `+${LEAP}`, () => this.advance(LEAP), `+${LEAP} gerações`),
    );
    steps.prepend(this.button);
    const [map] = panels;
    map.plot.after(steps);
    // A finger's reading would stay, and hide what it has just released.
    map.canvas.addEventListener("click", () => {
      if (this.choice.value !== READ_ONLY) map.reader.point(undefined);
    });
    const { releases } = this.lattice.layout;
    const names = releases.map(({ amount, name }) => `${name} (${number(amount)})`);
    this.choice.append(...names.map((name) => new Option(name)));
    if (names.length > 1) this.choice.append(new Option("todos", "", true, true));
    this.choice.append(new Option(READ_ONLY));
    this.choice.dataset.lmSuppressShortcuts = "true";
    const invitation = element("label", "", "Toca numa célula para soltar ", this.choice);
    map.root.querySelector(".dinapop-hint")?.replaceChildren(names.length ? invitation : "");
    root.classList.add("dinapop-lattice");
    for (const { scene } of panels) scene.keeper = this;

    this.watcher = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) this.seen.set(target, isIntersecting);
      this.visible = [...this.seen.values()].includes(true);
      this.refresh();
    });
    /** @type {Map<Element, boolean>} */
    this.seen = new Map();
    for (const { canvas } of panels) this.watcher.observe(canvas);
    this.calm.onchange = () => {
      if (!this.calm.matches) return;
      this.play(false);
      this.restart();
      redraw();
    };
    this.play(this.playing);
    this.restart();
  }

  /** A new run: from generation 0 if it is playing, or else straight to the last generation. */
  restart(values = this.lattice.values) {
    this.lattice = new Lattice(this.spec, values);
    [this.task, this.releases, this.touched] = [undefined, [], false];
    this.goal = this.playing ? 0 : this.spec.duration;
  }

  /** New values act from now on, unless they change the start or nothing has moved yet.
   * @param {number[]} values */
  accept(values) {
    const { lattice } = this;
    const { states, parameters } = this.spec.system;
    const names = [...states, ...parameters];
    const moved = names.filter((_, i) => values[i] !== lattice.values[i]);
    const afresh = moved.some((name) => states.includes(name) || name === lattice.layout.side);
    if (moved.length && (afresh || !this.touched || lattice.failure)) this.restart(values);
    else lattice.values = values;
  }

  /** Do a little of what is owed; tell whether there was anything. */
  work() {
    const { lattice } = this;
    if (!this.task && !lattice.failure) {
      const release = lattice.t < 0 ? undefined : this.releases.shift();
      if (release) this.task = lattice.release(...release);
      else if (lattice.t < this.goal) this.task = lattice.step();
    }
    if (!this.task) return false;
    if (this.task.next().done) this.task = undefined;
    return true;
  }

  /** @param {number} generations */
  advance(generations) {
    this.goal += generations;
    this.touched = true;
    this.redraw();
  }

  /** @param {Pair} point its column and row */
  release([across, up]) {
    if (this.choice.value === READ_ONLY) return;
    const [rows, columns] = this.lattice.shape;
    const { releases } = this.lattice.layout;
    const chosen = releases[this.choice.selectedIndex];
    const [row, column] = [Math.min(Math.round(up), rows - 1), Math.round(across)];
    const cell = row * columns + Math.min(column, columns - 1);
    this.releases.push([cell, chosen ? [chosen] : releases]);
    this.advance(0);
  }

  /** @param {boolean} playing */
  play(playing) {
    this.playing = playing;
    relabel(this.button, playing ? "pause" : "play", playing ? "Pausa" : "Animar");
    this.refresh();
  }

  /** After each picture: ask for the next generation, once this one has had its time. */
  refresh() {
    clearTimeout(this.timer);
    const { t, failure } = this.lattice;
    if (!this.playing || !this.visible || failure || t < this.goal) return;
    const tick = () => {
      this.last = performance.now();
      this.advance(1);
    };
    this.timer = window.setTimeout(
      tick,
      Math.max(REST, this.last + GENERATION - performance.now()),
    );
  }

  stop() {
    this.play(false);
    this.watcher.disconnect();
    this.calm.onchange = null;
  }
}
