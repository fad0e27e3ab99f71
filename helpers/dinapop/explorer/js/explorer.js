// The buttons, panels and status line of an explorer, redrawn at most once a frame.

import { colorName } from "./brush.js";
import { findEquilibria } from "./equilibria.js";
import { element } from "./format.js";
import { Panel } from "./panel.js";
import { simulate } from "./simulate.js";
import { settle } from "./sliders.js";
import { statusLines } from "./status.js";

/** Milliseconds of a frame that progressive views may use, just after a move and afterwards. */
const BUDGET = { moved: 6, resting: 13 };

/**
 * @template T @param {(values: number[]) => T} compute @param {Map<string, T>} known
 * @returns {(values: number[]) => T}
 */
function shared(compute, known = new Map()) {
  return (values) => {
    const key = values.join();
    if (!known.has(key)) known.set(key, compute(values));
    return /** @type {T} */ (known.get(key));
  };
}

/**
 * The sliders belong to the caller, who calls `update` whenever one of them moves.
 * @param {HTMLElement} root @param {Spec} spec
 * @param {{read: () => number[], write: (positions: number[]) => void}} sliders
 */
export function mount(root, spec, sliders) {
  const names = [...spec.system.states, ...spec.system.parameters];
  const current = () => sliders.read().map((position, i) => settle(spec.sliders[i], position));
  /** @param {Record<string, number>} values */
  const positions = (values) =>
    spec.sliders.map(({ name }) => values[name] ?? spec.values[names.indexOf(name)]);
  const panels = spec.views.map((view) => new Panel(spec, view, move));
  const status = element("div", "status");
  status.setAttribute("role", "status");
  let [stale, frame, idle, draws, dragging] = [true, 0, 0, 0, false];

  /** @param {Record<string, number>} values */
  function move(values) {
    const now = current();
    sliders.write(spec.sliders.map((each, i) => settle(each, values[each.name] ?? now[i])));
    update();
  }

  /** @param {number} share see Axis.tighten */
  function tighten(share) {
    for (const { scene } of panels) scene.x.tighten = scene.y.tighten = share;
  }

  /** @param {string} name @param {string} label @param {() => void} act */
  function button(name, label, act) {
    const made = element("button", name, label);
    made.type = "button";
    made.dataset.lmSuppressShortcuts = "true";
    made.addEventListener("click", () => {
      act();
      update();
    });
    return made;
  }

  const presets = spec.presets.map(({ label, values }) =>
    button("preset", label, () => {
      sliders.write(positions(values));
      tighten(0.4);
    }),
  );
  const keep = button("keep", "Guardar curva", () => {
    for (const panel of panels) panel.remember(true);
  });
  const reset = button("reset", "Repor", () => {
    sliders.write(positions({}));
    tighten(Number.POSITIVE_INFINITY);
    for (const panel of panels) panel.reset();
  });
  root.append(
    element("div", "buttons", ...presets, keep, reset),
    element("div", "panels", ...panels.map((panel) => panel.root)),
    status,
  );

  function draw() {
    frame = 0;
    const style = getComputedStyle(root);
    /** @type {Record<string, string>} */
    const colors = {};
    /** @param {number | string} name */
    const color = (name) => {
      colors[name] ??= style.getPropertyValue(colorName(name));
      return colors[name];
    };
    const now = current();
    const values = spec.values.map(
      (v, i) => now[spec.sliders.findIndex(({ name }) => name === names[i])] ?? v,
    );
    /** @type {Map<string, Run>} */
    const runs = new Map();
    const run = shared((each) => simulate(spec.system, each, spec.duration), runs);
    const equilibria = shared((each) => findEquilibria(spec, each));
    const deadline = performance.now() + (stale ? BUDGET.moved : BUDGET.resting);
    if (stale) for (const panel of panels) panel.start(values, run, equilibria);
    for (const panel of panels) if (stale || panel.work) panel.advance(deadline, color);
    if (stale) {
      const messages = panels.flatMap(({ scene }) => scene.message ?? []);
      const lines = statusLines(spec, values, equilibria, runs.get(values.join()), messages);
      // Left alone when unchanged, or a screen reader would read it again.
      if (lines.map((line) => line.textContent).join("") !== status.textContent)
        status.replaceChildren(...lines);
      spec.presets.forEach((preset, i) => {
        presets[i].setAttribute(
          "aria-pressed",
          String(positions(preset.values).join() === now.join()),
        );
      });
      root.dataset.draws = String(++draws);
    }
    stale = false;
    if (panels.some((panel) => panel.work)) frame = requestAnimationFrame(draw);
    else root.dataset.state = "ready";
  }

  function redraw() {
    stale = true;
    root.dataset.state = "busy";
    frame ||= requestAnimationFrame(draw);
  }

  /** Once the hand is off the slider, axes that have grown far too large shrink again. */
  function rest() {
    if (dragging) idle = window.setTimeout(rest, 300);
    else if (panels.some(({ scene }) => scene.x.filled < 0.3 || scene.y.filled < 0.3)) {
      tighten(0.3);
      redraw();
    }
  }

  function update() {
    clearTimeout(idle);
    idle = window.setTimeout(rest, 700);
    redraw();
  }

  const stopped = new AbortController();
  for (const type of ["pointerdown", "pointerup", "pointercancel"]) {
    const track = () => {
      dragging = type === "pointerdown";
    };
    window.addEventListener(type, track, { capture: true, signal: stopped.signal });
  }
  window.addEventListener("resize", redraw, { signal: stopped.signal });
  const sizes = new ResizeObserver(() => {
    for (const panel of panels) panel.size = [panel.canvas.clientWidth, panel.canvas.clientHeight];
    redraw();
  });
  for (const panel of panels) sizes.observe(panel.canvas);
  const themes = new MutationObserver(redraw);
  for (const node of [document.documentElement, document.body]) {
    themes.observe(node, { attributeFilter: ["data-theme", "data-jp-theme-light"] });
  }
  for (const panel of panels) panel.size = [panel.canvas.clientWidth, panel.canvas.clientHeight];
  redraw();

  function destroy() {
    stopped.abort();
    sizes.disconnect();
    themes.disconnect();
    cancelAnimationFrame(frame);
    clearTimeout(idle);
  }
  return { update, destroy };
}
