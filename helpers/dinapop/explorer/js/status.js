// The picture in words: readouts, equilibria, extinctions and failures.

import { MAX_STATES } from "./equilibria.js";
import { element, number } from "./format.js";
import { compile, inputsOf } from "./program.js";
import { describe } from "./stability.js";

/** @param {Spec} spec @param {Equilibrium[]} found */
function aboutEquilibria({ system }, found) {
  const { symbols } = system;
  if (!system.autonomous) return "As equações dependem do tempo: não há equilíbrios fixos.";
  if (symbols.length > MAX_STATES) return "Há demasiadas populações para listar os equilíbrios.";
  if (!found.length) return "Não há nenhum equilíbrio.";
  const single = symbols.length === 1;
  // In a long list, the unstable states that lack a population are only counted.
  const listed = found.filter(({ x, stable }) => found.length <= 4 || stable || !x.includes(0));
  const each = listed.map((one) => {
    const densities = one.x.map((v) => number(v)).join(";\u00a0");
    return single
      ? `${symbols[0]} = ${densities} (${describe(one)})`
      : `(${densities}) ${describe(one)}`;
  });
  const rest = found.length - listed.length;
  if (rest)
    each.push(
      `${listed.length ? "mais " : ""}${rest} em que falta alguma espécie, sem estabilidade`,
    );
  const heading = found.length > 1 ? "Equilíbrios" : "Equilíbrio";
  return `${heading}${single ? "" : ` (${symbols.join("; ")})`}: ${each.join(" · ")}.`;
}

/**
 * @param {Spec} spec @param {number[]} values @param {Scene["equilibria"]} equilibria
 * @param {Run | undefined} run the model's own run, if a view made it @param {string[]} messages
 */
export function statusLines(spec, values, equilibria, run, messages) {
  const { labels, program } = spec.readouts;
  const readouts = compile(program)(inputsOf(spec, values)).map(
    (v, i) => `${labels[i]} = ${number(v)}`,
  );
  const lost = [...(run?.extinctions ?? [])].map(
    ([i, t]) => `${spec.system.symbols[i]} extingue-se em t = ${number(t)}.`,
  );
  const stated =
    spec.equilibria && spec.scales.length ? [aboutEquilibria(spec, equilibria(values))] : [];
  const sentences = [...stated, ...lost, ...new Set(messages)];
  return [
    element("div", "readouts", readouts.join(" · ")),
    element("div", "", sentences.join(" ")),
  ];
}
