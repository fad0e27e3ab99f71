"""A model's equations, parsed and compiled once, without any values."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from dinapop.errors import InputError, suggestion
from dinapop.formulas.functions import DRAWS, FUNCTIONS, Array
from dinapop.formulas.plain import plain
from dinapop.formulas.program import Program
from dinapop.formulas.tree import (
    Controller,
    Node,
    basic,
    constant,
    factor_out,
    within_limit,
    without_cancellation,
)
from dinapop.system.events import Event, Events, net_rate
from dinapop.system.pulses import series, times_of
from dinapop.system.reading import ModelReader, When
from dinapop.system.switches import Switches
from dinapop.text import symbol

MAX_STATES = 20
# Where a rate is 0/0 at zero density (x·ln x, a ratio of densities), its limit is taken at
# TRACE, and a limit smaller than VANISHING is zero.
TRACE = 1e-300
VANISHING = 1e-30
_NEVER = constant(1e308)
_DESCRIBED = ("rates", "growth", "flow", "switches", "lags", "moments", "repeats", "conditions")
_NAME = re.compile(r"[^\W\d_]\w{0,39}")


class System:
    """The formulas of a model. Its programs read t, the states, the parameters, the delays."""

    def __init__(
        self,
        equations: Mapping[str, str],
        parameters: Sequence[str],
        where: Mapping[str, str | Controller],
        pulses: Mapping[str, Mapping[str, str]],
        discrete: bool,
        real: Collection[str] = (),
        events: Events | None = None,
    ) -> None:
        if len(equations) > MAX_STATES:
            raise InputError(f"O modelo tem {len(equations)} variáveis; o limite é {MAX_STATES}.")
        check_names([*equations, *parameters, *where])
        self.discrete = discrete
        self.states, self.parameters = tuple(equations), tuple(parameters)
        check_known(real, self.states, "a variável")
        # For each state, whether it may be negative. The others are densities, which stop at 0.
        self.real = [name in real for name in self.states]
        self.lowest = [-np.inf if each else 0.0 for each in self.real]
        self.texts, self.where_texts, self.pulse_texts = dict(equations), dict(where), dict(pulses)

        reader = ModelReader(self.states, self.parameters, where, discrete)
        self.written = {k: reader.read(f"Na definição de {k}", text) for k, text in where.items()}
        # With events, `equations` only names the states.
        self.event_texts = events or {}
        self.events = {
            k: Event(reader.read(f"Na taxa de «{k}»", rate), changes)
            for k, (rate, changes) in self.event_texts.items()
        }
        for k, text in equations.items():
            place = f"Na equação de {k}"
            self.written[k] = net_rate(self.events, k) if events else reader.read(place, text)
        self.texts |= {k: plain(self.written[k]) for k in self.states if events}
        self.written_pulses = [self._pulse(reader, *each) for each in pulses.items()]
        self.doubts = list(dict.fromkeys(reader.doubts))
        self.doubts += [
            f"Na equação de {k}, li tudo como uma condição, que vale 0 ou 1. Põe a condição entre "
            "parênteses, como em H*(N > L)."
            for k in self.states
            if self.written[k].op == "compare" and not discrete
        ]
        self.needs = reader.needs
        self.definitions: dict[str, Node] = {}
        for name in reader.order:
            self.definitions[name] = self.expand(self.written[name])
        self.formulas = [self.expand(self.written[name]) for name in self.states]
        self.draws = self._find_draws()
        self.autonomous = not any("t" in formula.names() for formula in self.formulas)

        nodes = [node for formula in self.formulas for node in formula.walk()]
        divisors = dict.fromkeys(node.args[0] for node in nodes if node.op == "reciprocal")
        self.divisors = [each for each in divisors if each.names() <= set(parameters)]
        self.denominators = Program(self.divisors, self.parameters)
        self.delays = list(dict.fromkeys(node for node in nodes if node.op == "delay"))
        self.delayed = [self.states.index(delay.name) for delay in self.delays]
        self.lags = self._constants([delay.args[0] for delay in self.delays], "Um atraso")

        self.inputs: list[str | Node] = ["t", *self.states, *self.parameters, *self.delays]
        # In a map, a density that is rounded to 0 would be taken for an extinction.
        rates = [without_cancellation(each, ()) if discrete else each for each in self.formulas]
        self.rates = Program(rates, self.inputs)
        per_capita = [None if name in real else self._per_capita(name) for name in self.states]
        self.factored = [formula is not None for formula in per_capita]
        growth = [each or whole for each, whole in zip(per_capita, self.formulas, strict=True)]
        self.growth = Program(growth, self.inputs)

        conditions = self._compile_pulses()
        jumping = self.formulas + ([] if discrete else conditions)
        self.switches = Switches(jumping, self.inputs, self.states, parameters)
        # What the integrators run: `growth`, with every switch held at its mode.
        accurate = partial(without_cancellation, kept=self.switches.nodes)
        smooth = [f if log else accurate(f) for f, log in zip(growth, self.factored, strict=True)]
        self.flow = Program(smooth, self.switches.inputs)
        self.conditions = Program(conditions, self.inputs if discrete else self.switches.inputs)
        # Whether time acts other than through timed switches and pulses.
        watched = zip(self.switches.nodes, self.switches.timed, strict=True)
        self.forced = self.flow.reads("t") or any("t" in k.names() for k, at in watched if not at)

    def _find_draws(self) -> set[str]:
        """Return the distributions that the model draws from; refuse a draw where none can be."""

        def drawn(trees: Iterable[Node]) -> set[str]:
            trees = list(trees)
            names = set().union(*(tree.names() for tree in trees))
            names = names.union(*(self.needs.get(name, ()) for name in names))
            trees += [self.written[name] for name in names & set(self.definitions)]
            return {node.op for tree in trees for node in tree.walk() if node.op in DRAWS}

        equations = [self.written[name] for name in self.states]
        keys = [tree for when, _ in self.written_pulses for tree in when if tree]
        fixed = [k for tree in self.written.values() for k in tree.walk() if k.op == "delay"]
        fixed += (
            [k for k in keys if not self.is_condition(k)] if self.discrete else keys + equations
        )
        for name in sorted(drawn(fixed)):
            raise InputError(
                f"Um sorteio, como {name}(…), só cabe nas equações de um modelo discreto e nos "
                'valores de uma perturbação, como {"1, 2, ...": {"N": "N*exp(normal(0, 0.1))"}}. '
                "Para nascimentos e mortes ao acaso em tempo contínuo, usa dp.Model.events."
            )
        values = [tree for _, after in self.written_pulses for tree in after.values()]
        return drawn(equations + keys + values)

    def _compile_pulses(self) -> list[Node]:
        """Compile the pulses, and return the conditions of those that are `triggered`.

        Every pulse has one of `jumps`, and its first time in `moments`: never, if it is triggered.
        """
        self.pulses = [
            (self.expand(when.first), {k: self.expand(tree) for k, tree in after.items()})
            for when, after in self.written_pulses
        ]
        timed: list[Node] = []
        repeats: list[Node] = []
        conditions: list[Node] = []
        self.jumps: list[Program] = []
        self.repeating: list[bool] = []
        self.triggered: list[Program] = []
        for (when, _), (first, after) in zip(self.written_pulses, self.pulses, strict=True):
            if any(node.op == "delay" for tree in (first, *after.values()) for node in tree.walk()):
                raise InputError("Uma perturbação não pode usar atrasos.")
            jump = Program(list(after.values()), ["t", *self.states, *self.parameters])
            if not when.second and self.is_condition(when.first):
                conditions.append(first)
                self.triggered.append(jump)
                first = _NEVER
            timed.append(first)
            self.jumps.append(jump)
            self.repeating.append(bool(when.second))
            if when.second:
                repeats += [first, *map(self.expand, (when.second, when.last or _NEVER))]
        what = 'Se não é uma condição, como "N > 50", o instante de uma perturbação'
        self.moments, self.repeats = self._constants(timed, what), self._constants(repeats, what)
        return conditions

    def is_condition(self, node: Node) -> bool:
        """Tell whether a written formula is a comparison, or a product or a sum of them."""
        if node.op == "name" and node.name in self.definitions:
            return self.is_condition(self.written[node.name])
        if node.op in ("sum", "product"):
            return all(map(self.is_condition, node.args))
        return node.op == "compare"

    def pulse_times(self, p: Sequence[float], end: float) -> list[tuple[float, Program]]:
        """Return, in order, each pulse that is due by `end`; in a discrete model, by generation."""
        repeats = iter(series(self.repeats, p))
        due = [
            (t, jump)
            for first, jump, again in zip(
                self.moments.scalars(*p), self.jumps, self.repeating, strict=True
            )
            for t in times_of(next(repeats) if again else (first, 1, first), end, self.discrete)
        ]
        return sorted(due, key=lambda pulse: pulse[0])

    def pulses_by_time(self, p: Sequence[float], end: float) -> dict[float, list[Program]]:
        """Return the same pulses, grouped by when they are due."""
        due: dict[float, list[Program]] = {}
        for moment, jump in self.pulse_times(p, end):
            due.setdefault(moment, []).append(jump)
        return due

    def switch_times(self, p: Sequence[float], end: float) -> list[float]:
        """Return, in order, the times up to `end` of every pulse and every switch in time."""
        return sorted({*(t for t, _ in self.pulse_times(p, end)), *self.switches.times(p, end)})

    def used(self, definitions: Collection[str] = ()) -> set[str]:
        """Return the symbols that the equations, the pulses and these definitions need."""
        trees = [self.written[name] for name in (*self.states, *definitions)]
        trees += [tree for when, _ in self.written_pulses for tree in when if tree]
        trees += [tree for _, after in self.written_pulses for tree in after.values()]
        names = set().union(*(tree.names() for tree in trees))
        for name in reversed(self.definitions):
            if name in names:
                names |= self.written[name].names()
        return names

    def expand(self, node: Node) -> Node:
        """Replace the named intermediate quantities by their formulas."""
        return within_limit(basic(node).substitute(self.definitions))

    def _constants(self, nodes: list[Node], what: str) -> Program:
        if any(node.names() - set(self.parameters) for node in nodes):
            raise InputError(f"{what} só pode depender de números e de parâmetros.")
        return Program(nodes, self.parameters)

    def _pulse(
        self, reader: ModelReader, key: str, changes: Mapping[str, str]
    ) -> tuple[When, dict[str, Node]]:
        if not isinstance(changes, Mapping):
            raise InputError('Escreve cada perturbação entre chavetas: {"5": {"N": "N/2"}}.')
        check_known(changes, self.states, "a população")
        after = {k: reader.read("Na perturbação", changes.get(k, k)) for k in self.states}
        return reader.when(key), after

    def _per_capita(self, name: str) -> Node | None:
        """Return g if the equation is x·g with g finite at x = 0, so that x never reaches 0."""
        formula = factor_out(self.formulas[self.states.index(name)], name)
        if formula is None:
            return None
        generic = [0.0 if each == name else 0.6 + 0.013 * i for i, each in enumerate(self.inputs)]
        return formula if np.isfinite(Program([formula], self.inputs).arrays(*generic)) else None

    def change(
        self,
        t: Any,
        x: Array,
        p: Sequence[Any],
        program: Program | None = None,
        past: Sequence[Array] = (),
    ) -> Array:
        """Return the right-hand sides for states `x` (one row each).

        `past` has the value of each delay; without it, the states have always been `x`.
        """
        run = partial((program or self.rates).shaped, x.shape[1:], np.result_type(x, float), t)
        result = run(*x, *p, *(past or (x[i] for i in self.delayed)))
        undefined = np.isnan(result)
        if undefined.any():
            x = np.where(x.real == 0, x + TRACE, x)
            limits = run(*x, *p, *(past or x[self.delayed]))
            limits -= np.where(abs(limits.real) < VANISHING, limits.real, 0)
            result = np.where(undefined, limits, result)
        return result

    def change_at(
        self, program: Program, t: float, x: list[float], rest: Sequence[float]
    ) -> list[float]:
        """Do what `change` does, quickly, for one state; `rest` is parameters then delays."""
        result = program.scalars(t, *x, *rest)
        if 0.0 in x and any(value != value for value in result):
            limits = program.scalars(t, *(value or TRACE for value in x), *rest)
            limits = [0.0 if abs(value) < VANISHING else value for value in limits]
            return [a if a == a else b for a, b in zip(result, limits, strict=True)]
        return result

    def describe(self) -> dict[str, Any]:
        """Return the system as JSON, for the browser."""
        return {
            "discrete": self.discrete,
            "autonomous": self.autonomous,
            "states": self.states,
            "symbols": [symbol(name) for name in self.states],
            "parameters": self.parameters,
            "forced": self.forced,
            "real": self.real,
            "factored": self.factored,
            "delayed": self.delayed,
            "jumps": [jump.describe() for jump in self.jumps],
            "repeating": self.repeating,
            "triggered": [jump.describe() for jump in self.triggered],
            **{k: getattr(self, k).describe() for k in _DESCRIBED},
        }


def check_names(names: Sequence[str]) -> None:
    """Refuse a symbol that is malformed, reserved or declared twice."""
    for i, name in enumerate(names):
        if not isinstance(name, str) or not _NAME.fullmatch(name):
            rule = "começa por uma letra e usa só letras, algarismos e _"
            raise InputError(f"«{name!s:.60}» não serve como símbolo: {rule}.")
        if name == "t" or name in FUNCTIONS:
            taken = "é o tempo" if name == "t" else "é uma função"
            raise InputError(f"«{name}» {taken}; escolhe outro símbolo.")
        if name in names[:i]:
            raise InputError(f"O símbolo «{name}» está declarado duas vezes.")


def check_known(given: Collection[str], known: Collection[str], what: str) -> None:
    """Refuse a name that is not in `known`; `what` is, say, "o parâmetro"."""
    for name in given:
        if name not in known:
            raise InputError(f"O modelo não tem {what} «{name}». {suggestion(str(name), known)}")


def parameters_of(p: Sequence[Any], runs: Array | int | slice) -> list[Any]:
    """Return the parameters of some runs of a batch, each shared or with one value a run."""
    return [each[runs] if np.ndim(each) else each for each in p]
