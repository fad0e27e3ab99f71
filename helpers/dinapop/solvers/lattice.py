"""A discrete model in each cell of a grid, with dispersal. `js/lattice.js` agrees."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from dinapop.arguments import explained
from dinapop.errors import InputError, suggestion
from dinapop.formulas.functions import Array
from dinapop.formulas.program import Program
from dinapop.solvers.motion import LARGEST, failure
from dinapop.solvers.progress import progress
from dinapop.solvers.simulation import output_times
from dinapop.system.compiled import System, check_known
from dinapop.system.declaration import Declaration, Values, as_dict, system_of
from dinapop.system.parameter import Parameter, updated, within
from dinapop.text import number

MAX_CELLS = 10**6
MAX_GENERATIONS = 10**5
MAX_WORK = 10**9  # Cells times generations.
MAX_KEPT = 5 * 10**7  # Densities held in memory.
MAX_LAG = 100
EDGES = ("absorbing", "wrap")
Cells = Mapping[tuple[int, int], float]


@dataclass(frozen=True)
class Layout:
    """What a lattice adds to its model, checked. A start with no axes is the same in every cell."""

    shape: tuple[int, int]
    start: dict[str, Array]
    dispersal: dict[str, Parameter]
    wrap: bool
    side: Parameter | None


@explained
@dataclass(frozen=True, eq=False, repr=False)
class Lattice:
    """Uma grelha ao longo das gerações: o resultado de `dp.lattice`.

    Entre parênteses retos, pede uma população ou uma fórmula: recebes um valor por geração, linha
    e coluna, por esta ordem. Para a veres, dá-a a `dp.explore` ou a `dp.plot`.

    `t`: as gerações guardadas.
    `model`: o modelo de cada célula.

    >>> grelha = dp.lattice(dp.models.ricker, 20, size=(3, 5))
    >>> grelha["X"].shape
    (21, 3, 5)
    """

    model: Declaration
    t: Array
    _states: Array
    _layout: Layout

    def __getitem__(self, formula: str) -> Array:
        columns = dict(zip(self.model.states, self._states, strict=True))
        if isinstance(formula, str) and formula in columns:
            return np.array(columns[formula])
        if not isinstance(formula, str):
            raise InputError('Pede primeiro a população, e só depois a geração: grelha["X"][0].')
        start = self._layout.start.items()
        starts = {f"{k}_0": each for k, each in start if f"{k}_0" not in self.model.symbols}
        return self.model.evaluate(formula, t=self.t[:, None, None], **starts, **columns)

    def total(self, formula: str) -> Array:
        """Devolve a soma sobre todas as células, com um valor por geração.

        `formula`: uma população ou uma fórmula. Uma condição, como "X > 1", conta células.

        >>> dobra = dp.Model.discrete({"N": "2*N"}, initial={"N": 1})
        >>> print(dp.lattice(dobra, 2, size=3).total("N"))
        [ 9. 18. 36.]
        """
        return np.asarray(self[formula].sum(axis=(1, 2)))

    def __repr__(self) -> str:
        last = zip(self.model.states, self._states[:, -1].sum(axis=(1, 2)), strict=True)
        totals = "; ".join(f"{name} = {number(total)}" for name, total in last)
        rows, columns = self._layout.shape
        text = f"Grelha de {rows} × {columns}. Totais em t = {number(self.t[-1])}: {totals}."
        if system_of(self.model).draws:
            text += " Numa grelha não há acaso: cada sorteio foi trocado pela sua média."
        return text


def layout_of(grid: Lattice) -> Layout:
    """Return a lattice's shape, start and dispersal."""
    return grid._layout


@explained
def lattice(
    model: Declaration,
    times: ArrayLike,
    start: Mapping[str, ArrayLike | Cells] | None = None,
    dispersal: Values | None = None,
    edges: str = "absorbing",
    *,
    size: int | tuple[int, int] | Parameter | None = None,
) -> Lattice:
    """Põe um modelo discreto em cada célula de uma grelha, e devolve a grelha em cada geração.

    Em cada geração, o modelo atua em cada célula. Depois, uma fração de cada população sai, em
    partes iguais, para as 8 células vizinhas. Por fim vêm as perturbações, se o modelo as tiver.
    Dá o resultado a `dp.explore` para veres o mapa a mexer, ou a `dp.plot` para o veres parado.

    `model`: um modelo discreto. Numa grelha não há acaso: cada sorteio é trocado pela sua média.
    `times`: o número de gerações, ou a lista das que queres guardar. A geração 0 é o início.
    `start`: como começa cada população: um número, igual em todas as células; uma tabela, com um
        número por célula; ou só as células ocupadas, como {(2, 0): 25}, com a linha e a coluna
        contadas desde 0. As que não indicares começam, em todas as células, como no modelo.
    `dispersal`: a fração de cada população que sai da célula, de 0 a 1, como {"X": 0.5}. As que
        não indicares não se mexem. No explorador, a de X tem o cursor `mu_X`.
    `edges`: com "absorbing", quem sai da grelha perde-se; com "wrap", entra pelo lado oposto.
    `size`: o lado da grelha, ou (linhas, colunas). Não é preciso se `start` tiver uma tabela. Com
        um `dp.Parameter`, o lado tem no explorador o cursor `L`.

    >>> dobra = dp.Model.discrete({"N": "2*N"}, initial={"N": 1})
    >>> grelha = dp.lattice(dobra, 1, {"N": {(1, 1): 8}}, dispersal={"N": 0.5}, size=3)
    >>> print(grelha["N"][1])
    [[1. 1. 1.]
     [1. 8. 1.]
     [1. 1. 1.]]
    >>> dp.explore(grelha, duration=10)
    Explorador de ...
    """
    system = system_of(model)
    if not system.discrete:
        raise InputError(
            "Uma grelha avança de geração em geração, e este modelo é contínuo. Escreve-o com "
            "dp.Model.discrete, ou usa um discreto, como dp.models.ricker."
        )
    if not isinstance(edges, str) or edges not in EDGES:
        raise InputError(f"Não há margens «{edges!s:.60}». {suggestion(f'{edges!s:.60}', EDGES)}")
    given = as_dict("start", '{"X": {(2, 0): 25}}', start)
    check_known(given, model.states, "a população")
    tables = {k: _table(model, k, v) for k, v in given.items() if not isinstance(v, Mapping)}
    shape, side = _shape(size, [each.shape for each in tables.values() if each.ndim])
    tables |= {k: _filled(model, k, v, shape) for k, v in given.items() if k not in tables}
    starts = {k: tables.get(k, np.array(value)) for k, value in model.initial.items()}
    return run_lattice(
        model, times, Layout(shape, starts, _shares(model, dispersal), edges == "wrap", side)
    )


def _table(model: Declaration, name: str, given: Any) -> Array:
    table = within(name, given, model.symbols[name].domain).copy()
    if table.ndim not in (0, 2) or not table.size:
        raise InputError(
            f"O início de {name} é um número, uma tabela com linhas e colunas, como "
            "[[0, 5], [0, 0]], ou as células ocupadas, como {(0, 1): 5}."
        )
    return table


def _filled(model: Declaration, name: str, cells: Cells, shape: tuple[int, int]) -> Array:
    table = np.zeros(shape)
    for cell, value in cells.items():
        pair = isinstance(cell, tuple) and len(cell) == 2
        if not pair or not all(
            isinstance(k, Integral) and 0 <= k < n for k, n in zip(cell, shape, strict=True)
        ):
            raise InputError(
                f"A grelha não tem a célula {cell!r:.60}. Escreve (linha, coluna), de (0, 0) a "
                f"({shape[0] - 1}, {shape[1] - 1})."
            )
        table[cell] = updated(name, model.symbols[name], value).value
    return table


def _shape(size: Any, shapes: list[Any]) -> tuple[tuple[int, int], Parameter | None]:
    """Return the rows and columns, and the slider of the side if it has one."""
    side = None
    if isinstance(size, Parameter):
        if shapes:
            raise InputError("Com um cursor em «size», «start» só pode ter números ou células.")
        side = updated("size", Parameter(1, meaning="lado da grelha", domain="positive"), size)
        size = side.value
    if size is not None:
        sides = within("size", size, "positive")
        if sides.shape not in ((), (2,)) or (sides % 1).any():
            raise InputError("«size» é um número inteiro de células, ou (linhas, colunas).")
        shapes = [*shapes, tuple(map(int, np.broadcast_to(sides, 2)))]
    if not shapes:
        raise InputError("Falta o tamanho da grelha. Indica-o assim: size=30.")
    if len(set(shapes)) > 1:
        sizes = " e ".join(f"{rows} × {columns}" for rows, columns in dict.fromkeys(shapes))
        raise InputError(f"A grelha só pode ter um tamanho, e recebi {sizes}.")
    if shapes[0][0] * shapes[0][1] > MAX_CELLS:
        raise InputError("A grelha teria mais de um milhão de células, que é o limite.")
    return shapes[0], side


def _shares(model: Declaration, dispersal: Values | None) -> dict[str, Parameter]:
    given = as_dict("dispersal", '{"X": 0.5}', dispersal)
    check_known(given, model.states, "a população")
    shares = {}
    for name, share in given.items():
        meaning = f"dispersão de {model.symbols[name].meaning or name}"
        blank = Parameter(0, (0, 1), meaning, domain="fraction")
        share = replace(share, domain="fraction") if isinstance(share, Parameter) else share
        shares[name] = updated(f"dispersal de {name}", blank, share)
        if system_of(model).real[model.states.index(name)] and shares.pop(name).value:
            raise InputError(
                f"{name} é uma variável real, e não um número de indivíduos que se possa repartir "
                "pelas células vizinhas. Tira-a de «dispersal»."
            )
    return shares


def run_lattice(model: Declaration, times: ArrayLike, layout: Layout) -> Lattice:
    """Do the work of `lattice`, within its limits."""
    system, p = system_of(model), list(model.parameters.values())
    t = output_times(times, discrete=True)
    end, cells = int(t[-1]), layout.shape[0] * layout.shape[1]
    lags = [int(lag) for lag in system.lags.scalars(*p)]
    if max(lags, default=0) > MAX_LAG:
        raise InputError(f"Numa grelha, um atraso não pode passar de {MAX_LAG} gerações.")
    if end > MAX_GENERATIONS or end * cells > MAX_WORK:
        most = min(MAX_GENERATIONS, MAX_WORK // cells)
        raise InputError(f"Com {cells} células, o limite é de {most} gerações.")
    room = MAX_KEPT // (cells * len(model.states)) - max(lags, default=0)
    if len(t) > room:
        advice = f"Pede só algumas, como [0, {end}], ou usa" if room > 1 else "Usa"
        raise InputError(
            f"Desta grelha só se podem guardar {max(room, 0)} gerações, que é o limite. "
            f"{advice} uma grelha menor."
        )
    states = np.empty((len(model.states), len(t), *layout.shape))
    with np.errstate(all="ignore"):
        for now, x in enumerate(_generations(system, p, lags, layout, end)):
            states[:, slice(*t.searchsorted([now, now + 1]))] = x[:, None]
    return Lattice(model, t, states, layout)


def _generations(
    system: System, p: list[float], lags: list[int], layout: Layout, end: int
) -> Iterator[Array]:
    """Yield the densities by population, row and column. A lag reads the same cell's past."""
    x = start = np.array([np.broadcast_to(each, layout.shape) for each in layout.start.values()])
    lowest = np.reshape(system.lowest, (-1, 1, 1))
    pulses = system.pulses_by_time(p, end)
    past = deque[Array](maxlen=max(lags, default=0) + 1)
    for t in progress(range(end + 1)):
        if t > 0:
            delays = zip(lags, system.delayed, strict=True)
            earlier = [(past[-1 - lag] if lag < t else start)[i] for lag, i in delays]
            x = system.change(t - 1.0, x, p, past=earlier)
            _check(system, np.maximum(x, lowest, out=x), t)
            for name, share in layout.dispersal.items():
                _disperse(x[system.states.index(name)], share.value, layout.wrap)
        if system.pulses:
            x = _pulsed(system, t, x, p, pulses.get(t, []), lowest)
            _check(system, x, t)
        past.append(x)
        yield x


def _disperse(x: Array, share: float, wrap: bool) -> None:
    """Move a share in place. Opposite neighbours are added first, so a symmetry stays exact."""
    around = np.pad(x, 1, "wrap" if wrap else "constant")
    below, level, above = around[:-2], around[1:-1], around[2:]
    sides = (below[:, 1:-1] + above[:, 1:-1]) + (level[:, :-2] + level[:, 2:])
    sides += (below[:, :-2] + above[:, 2:]) + (below[:, 2:] + above[:, :-2])
    sides *= share / 8
    x *= 1 - share
    x += sides


def _pulsed(
    system: System, t: int, x: Array, p: list[float], due: Sequence[Program], lowest: Array
) -> Array:
    """Apply the pulses that are due to every cell, and those with a condition where it holds."""
    for jump in due:
        x = np.maximum(jump.arrays(t, *x, *p), lowest)
    met = system.conditions.arrays(t, *x, *p, *[0.0] * len(system.delays))
    for jump, where in zip(system.triggered, met, strict=True):
        x = np.where(where > 0, np.maximum(jump.arrays(t, *x, *p), lowest), x)
    return x


def _check(system: System, x: Array, t: int) -> None:
    for name, cells in zip(system.states, x, strict=True):
        if not (largest := np.maximum(cells.max(), -cells.min())) < LARGEST:
            raise failure(name, largest, t)
