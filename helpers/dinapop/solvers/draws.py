"""Run a model whose equations or pulses draw random numbers. `js/draws.js` agrees."""

from collections import deque
from collections.abc import Callable
from copy import copy
from typing import Any

import numpy as np

from dinapop.errors import SimulationError
from dinapop.formulas.functions import Array
from dinapop.formulas.program import Program
from dinapop.solvers.integration import integrate
from dinapop.solvers.motion import LARGEST, failure
from dinapop.solvers.progress import progress
from dinapop.system.chance import Chance
from dinapop.system.compiled import TRACE, VANISHING, System
from dinapop.text import number

MAX_COUNT = 1e15  # Floats count exactly up to here.
ROUNDING = 1e-9


class Draws:
    """The three distributions, giving one number for each of `size` runs, or a single one."""

    def __init__(self, rng: np.random.Generator, size: int | None) -> None:
        self.rng, self.size = rng, size

    def into(self, program: Program) -> Program:
        """Return the program, drawing from here."""
        functions = {"normal": self.normal, "poisson": self.poisson, "binomial": self.binomial}
        return program.using({f"draw_{name}": each for name, each in functions.items()})

    def normal(self, _: float, mean: Any, deviation: Any) -> Any:
        _within(deviation, np.inf, "O desvio-padrão de normal(…) não pode ser negativo")
        return mean + deviation * self.rng.standard_normal(self.size)

    def poisson(self, _: float, mean: Any) -> Any:
        known = _within(mean, MAX_COUNT, "A média de poisson(…) tem de estar entre 0 e 10¹⁵")
        return self.rng.poisson(known, self.size) + 0.0 * mean  # NaN stays NaN.

    def binomial(self, _: float, n: Any, p: Any) -> Any:
        rule = "Em binomial(n, p), n tem de ser um inteiro entre 0 e 10¹⁵, como floor(N)"
        trials = _within(n, MAX_COUNT, rule)
        _refuse(trials, abs(trials - trials.round()) > ROUNDING, rule)
        p = np.where(trials.round() == 0, 0, p)
        known = _within(p, 1, "Em binomial(n, p), p tem de estar entre 0 e 1")
        return self.rng.binomial(trials.round().astype(np.int64), known, self.size) + 0.0 * n * p


def _within(values: Any, top: float, rule: str) -> Array:
    """Return values from 0 to `top`, with 0 for NaN."""
    values = np.where(np.isnan(values), 0.0, values)
    _refuse(values, (values < -ROUNDING) | (values > top + ROUNDING), rule)
    return np.asarray(values.clip(0, top))


def _refuse(values: Array, wrong: Array, rule: str) -> None:
    if wrong.any():
        raise SimulationError(f"{rule}; numa das corridas, deu {number(values[wrong][0])}.")


def settled(system: System, x: Array, t: float) -> Array:
    """Return states, one column a run, with negative densities at zero; or raise if one is lost."""
    x = np.asarray(np.maximum(x, np.array(system.lowest)[:, None]))
    for i, run in np.argwhere(~(abs(x) < LARGEST))[:1]:
        raise failure(system.states[i], x[i, run], t)
    return x


def generations(
    chance: Chance, x: Array, p: list[float], times: Array, rng: np.random.Generator
) -> Array:
    """Return a discrete model's states by population, time and run, as `iterate` would."""
    system, draws, end = chance.system, Draws(rng, x.shape[1]), int(times[-1])
    rates, conditions = draws.into(chance.rates), draws.into(chance.conditions)
    jumps = dict(zip(system.jumps, map(draws.into, chance.jumps), strict=True))
    due = system.pulses_by_time(p, end)
    lags = [int(lag) for lag in system.lags.scalars(*p)]
    start, past = x, deque[Array](maxlen=min(max(lags, default=0), end) + 1)
    states = np.empty((len(x), len(times), x.shape[1]))

    def following(t: int, seen: Callable[[Array], Array] = np.asarray) -> Array:
        delays = zip(lags, system.delayed, strict=True)
        before = (seen((past[-1 - lag] if lag <= t else start)[i]) for lag, i in delays)
        return rates.shaped(x.shape[1:], float, float(t), *seen(x), *p, *before)

    for t in progress(range(end + 1)):
        if t:
            new = following(t - 1)
            if (undefined := np.isnan(new).any(axis=0)).any():  # 0/0, as in `System.change`.
                limits = following(t - 1, lambda each: np.where(each == 0, TRACE, each))
                new = np.where(undefined, np.where(abs(limits) < VANISHING, 0, limits), new)
            x = settled(system, new, t)
        for jump in due.get(t, []):
            x = settled(system, jumps[jump].arrays(t, *x, *p), t)
        met = conditions.arrays(t, *x, *p, *(0 for _ in lags)) > 0
        for chosen, jump in zip(met, chance.triggered, strict=True):
            if chosen.any():
                after = Draws(rng, chosen.sum()).into(jump).arrays(t, *x[:, chosen], *p)
                x = x.copy()
                x[:, chosen] = settled(system, after, t)
        past.append(x)
        states[:, slice(*times.searchsorted([t, t + 1]))] = x[:, None]
    return states


def pulsed(
    chance: Chance, x: Array, p: list[float], times: Array, rng: np.random.Generator
) -> Array:
    """Do the same for differential equations with random pulses, one run at a time."""
    system, draws = copy(chance.system), Draws(rng, None)
    system.jumps = [draws.into(jump) for jump in chance.jumps]
    system.triggered = [draws.into(jump) for jump in chance.triggered]
    return np.stack([integrate(system, k.tolist(), p, times)[0] for k in progress(x.T)], axis=-1)
