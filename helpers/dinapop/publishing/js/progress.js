// "O meu progresso": how far each lesson has got, by this edition's keys.

import { all, dataOf, make } from "./dom.js";
import { read } from "./store.js";

/**
 * @typedef {object} Asked what a lesson asks
 * @property {{key: ExerciseKey, anchor: string}[]} exercises
 * @property {{id: string, kind: string}[]} notes
 */

const STATES = {
  done: ["✓", "certo"],
  started: ["◐", "começado"],
  untouched: ["○", "por fazer"],
};

/** @type {Map<string, boolean>} Verdicts already given, as the page is redrawn at every change. */
const verdicts = new Map();

/** @param {ExerciseKey} key @returns {keyof typeof STATES} */
function stateOf(key) {
  const names = Object.keys(key.parts);
  const stored = names.map((part) => read({ exercise: key.id, part }));
  if (!stored.some(Boolean)) return "untouched";
  if (!stored.every((entry) => entry?.checked)) return "started";
  const answers = Object.fromEntries(names.map((name, i) => [name, stored[i]?.text ?? ""]));
  const asked = JSON.stringify([key.id, answers]);
  if (!verdicts.has(asked)) verdicts.set(asked, dinapopChecker.check(key, answers).right);
  return verdicts.get(asked) ? "done" : "started";
}

/** @param {ExerciseKey} key @param {string} link */
function chip(key, link) {
  const state = stateOf(key);
  const [sign, words] = STATES[state];
  const made = make("a", "chip", `${sign} ${key.id}`);
  made.href = link;
  made.title = words;
  made.setAttribute("aria-label", `${key.id}: ${words}`);
  Object.assign(made.dataset, { exercise: key.id, state });
  return made;
}

/** @param {Asked["notes"]} notes */
function tallies(notes) {
  const kinds = { prediction: "Previsões", open: "Respostas por escrito" };
  const lines = Object.entries(kinds).flatMap(([kind, label]) => {
    const asked = notes.filter((note) => note.kind === kind);
    const answered = asked.filter(({ id }) => read({ id }));
    return asked.length ? `${label}: ${answered.length} de ${asked.length}` : [];
  });
  return make("div", "tallies", lines.join(" · "));
}

/** Return a function that draws the page's lessons from what is stored. @param {HTMLElement} total */
export function progressView(total) {
  const lessons = all(document, ".dinapop-lesson").map((root) => ({
    .../** @type {Asked} */ (dataOf(root)),
    page: root.querySelector("a")?.getAttribute("href"),
    box: root.appendChild(make("div", "")),
  }));
  return () => {
    for (const { exercises, notes, page, box } of lessons) {
      const chips = exercises.map(({ key, anchor }) => chip(key, `${page}#${anchor}`));
      box.replaceChildren(make("div", "chips", ...chips), tallies(notes));
    }
    const [done, asked] = [".dinapop-chip[data-state=done]", ".dinapop-chip"].map(
      (selector) => all(document, selector).length,
    );
    const bar = Object.assign(make("progress", ""), { max: asked || 1, value: done });
    total.replaceChildren(make("label", "", `Exercícios certos: ${done} de ${asked}`, bar));
  };
}
