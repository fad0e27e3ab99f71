// The picture in words: readouts, equilibria, extinctions and failures.

import { findTotals, inWords } from "./conserved.js";
import { MAX_STATES } from "./equilibria.js";
import { element, number } from "./format.js";
import { compile, inputsOf } from "./program.js";
import { describe } from "./stability.js";

/** @param {Spec} spec @param {Equilibrium[]} found */
function aboutEquilibria({ system }, found) {
  const { symbols } = system;
  if (!system.autonomous) return "As equações dependem do tempo: não há equilíbrios fixos.";
  if (symbols.length > MAX_STATES) return "Há demasiadas populações para listar os equilíbrios.";
  if (!found.length) return "Não se encontrou nenhum equilíbrio.";
  const single = symbols.length === 1;
  // In a long list, the unstable states that lack a population are only counted.
  const listed = found.filter(
    ({ x, stable }) => found.length <= 4 || stable || x.every((v, i) => v || system.real[i]),
  );
  const each = listed.map((one) => {
    const densities = one.x.map((v) => number(v)).join(";\u00a0");
    return single
      ? `${symbols[0]} = ${densities} (${describe(one)})`
      : `(${densities}) ${describe(one)}`;
  });
  const rest = found.length - listed.length;
  if (!listed.length)
    return `Há ${rest} equilíbrios; em todos falta alguma espécie, e nenhum é estável.`;
  const others =
    rest > 1
      ? ` Há mais ${rest}, em que falta alguma espécie; nenhum deles é estável.`
      : " Há mais um, em que falta alguma espécie, e que não é estável.";
  const heading = listed.length > 1 ? "Equilíbrios" : "Equilíbrio";
  const names = single ? "" : ` (${symbols.join("; ")})`;
  return `${heading}${names}: ${each.join(" · ")}.${rest ? others : ""}`;
}

/** @param {Spec} spec @param {number[]} values */
function caveats(spec, values) {
  const { autonomous, triggered, repeating } = spec.system;
  const totals = findTotals(spec, values);
  const sums = inWords(totals, spec.system.symbols);
  const said = totals.length ? [`O modelo conserva ${sums}, como no início.`] : [];
  if (autonomous && (triggered.length || repeating.includes(true)))
    said.push("Os equilíbrios não contam com as perturbações.");
  return said;
}

/**
 * @param {Spec} spec @param {number[]} values @param {Scene["equilibria"]} equilibria
 * @param {Run | undefined} run the model's own run, if a view made it @param {string[]} messages
 */
export function statusLines(spec, values, equilibria, run, messages) {
  const { labels, program } = spec.readouts;
  const readouts = compile(program)(inputsOf(spec, values)).map(
    (v, i) => `${labels[i]}\u00a0=\u00a0${number(v)}`,
  );
  const lost = [...(run?.extinctions ?? [])].map(
    ([i, t]) => `${spec.system.symbols[i]} extingue-se em t = ${number(t)}.`,
  );
  const stated =
    spec.equilibria && spec.scales.length
      ? [...caveats(spec, values), aboutEquilibria(spec, equilibria(values))]
      : [];
  const sentences = [...stated, ...lost, ...new Set(messages)];
  return [
    element("div", "readouts", readouts.join(" · ")),
    element("div", "", sentences.join(" ")),
  ];
}
