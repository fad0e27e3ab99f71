// The sentences that follow an unknown name.

import { say } from "./language.js";

/** Letters in common, as Python's difflib counts them. @param {string} a @param {string} b @returns {number} */
function matching(a, b) {
  for (let size = Math.min(a.length, b.length); size > 0; size--) {
    for (let i = 0; i + size <= a.length; i++) {
      const j = b.indexOf(a.slice(i, i + size));
      if (j < 0) continue;
      const before = matching(a.slice(0, i), b.slice(0, j));
      return before + size + matching(a.slice(i + size), b.slice(j + size));
    }
  }
  return 0;
}

/** @param {string} name @param {string[]} names */
export function suggestion(name, names) {
  const typed = name.toLowerCase();
  const folded = new Map(names.map((each) => [each.toLowerCase(), each]));
  const scores = [...folded.keys()].map(
    (each) => (2 * matching(each, typed)) / (each.length + typed.length),
  );
  const best = Math.max(0.5, ...scores);
  const nearest = [...folded.values()].filter((_, i) => scores[i] === best);
  const guess = nearest.length === 1 ? `${say("did_you_mean", { name: nearest[0] })} ` : "";
  return guess + say(names.length ? "you_may_use" : "only_numbers", { names: names.join(", ") });
}
