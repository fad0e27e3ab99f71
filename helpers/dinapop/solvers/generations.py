"""Iterate a discrete model, for one run or for a batch."""

from collections import deque
from collections.abc import Sequence
from itertools import compress
from typing import Any

import numpy as np

from dinapop.formulas.functions import Array
from dinapop.formulas.program import Program
from dinapop.solvers.motion import LARGEST, failure
from dinapop.solvers.progress import progress
from dinapop.system.compiled import System


def iterate(
    system: System, x: list[float], p: list[float], times: Array
) -> tuple[Array, dict[str, float]]:
    """Apply a discrete model. A density that would turn negative is an extinction.

    Before generation 0 the past is constant. A pulse with a condition happens in every generation
    in which the condition is true.
    """
    wanted = dict.fromkeys(times.astype(int).tolist(), x)
    pulses = system.pulses_by_time(p, times[-1])
    lags = [int(lag) for lag in system.lags.scalars(*p)]
    memory = min(max(lags, default=0), int(times[-1]))
    start, past = x, deque[list[float]](maxlen=memory + 1)
    extinctions: dict[str, float] = {}

    def following(t: int, recent: Sequence[list[float]]) -> list[float]:
        """Return generation t + 1, given those up to t."""
        delays = zip(lags, system.delayed, strict=True)
        rest = p + [(recent[-1 - lag] if lag <= t else start)[i] for lag, i in delays]
        return system.change_at(system.rates, float(t), recent[-1], rest)

    def refills(i: int, t: int) -> bool:
        """Tell an empty age class from a lost population: it is filled within a life cycle."""
        recent = [*past, x]
        for later in range(t, t + len(x) + memory):
            recent.append(list(map(max, following(later, recent), system.lowest)))
            if recent[-1][i] > 0:
                return True
        return False

    for t in range(int(times[-1]) + 1):
        before = x
        if t > 0:
            x = following(t - 1, past) if lags else system.change_at(system.rates, t - 1.0, x, p)
        if system.pulses:
            x = _pulsed(system, t, x, p, pulses.get(t, []))
        if not all(0 < value < LARGEST for value in x):
            x = list(map(max, x, system.lowest))
            for i, (name, old, new) in enumerate(zip(system.states, before, x, strict=True)):
                if not abs(new) < LARGEST:
                    raise failure(name, new, t)
                emptied = new <= 0 < old and not system.real[i] and name not in extinctions
                if emptied and not refills(i, t):
                    extinctions[name] = float(t)
        if lags:
            past.append(x)
        if t in wanted:
            wanted[t] = x
    return np.array([wanted[t] for t in times.astype(int).tolist()]).T, extinctions


def _pulsed(
    system: System, t: int, x: list[float], p: list[float], due: list[Program]
) -> list[float]:
    for jump in due:
        x = jump.scalars(t, *map(max, x, system.lowest), *p)
    unread = [0.0] * len(system.delays)
    met = system.conditions.scalars(t, *map(max, x, system.lowest), *p, *unread)
    for jump in compress(system.triggered, met):
        x = jump.scalars(t, *map(max, x, system.lowest), *p)
    return x


def iterate_batch(system: System, x: Array, p: list[Any], times: Array) -> Array:
    """Return the states at whole `times`, by population, time and run; NaN once a run explodes."""
    states = np.empty((len(x), len(times), x.shape[1]))
    wanted, done = times.astype(int).tolist(), 0
    lowest = np.array(system.lowest)[:, None] if any(system.real) else 0
    for t in progress(range(wanted[-1] + 1)):
        if t > 0:
            x = np.maximum(system.change(t - 1.0, x, p), lowest)
            if not (abs(x) if any(system.real) else x).max() < LARGEST:
                x[:, ~(abs(x) < LARGEST).all(axis=0)] = np.nan
        while done < len(wanted) and wanted[done] == t:
            states[:, done] = x
            done += 1
    return states
