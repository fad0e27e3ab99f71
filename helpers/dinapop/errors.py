"""The two errors that the package raises. Their messages are for students, in Portuguese."""

import difflib
from collections.abc import Iterable

from dinapop.language import say


class _PlainError(Exception):
    def _render_traceback_(self) -> list[str]:
        """Have Jupyter show the message alone: a traceback means nothing to a non-programmer."""
        return [f"{type(self).__name__}: {self}"]


class InputError(_PlainError, ValueError):
    """O erro que aparece quando alguma coisa que escreveste não pode ser usada.

    A mensagem diz a causa: corrige a célula e volta a executá-la.

    >>> try:
    ...     dp.models.logistic.set(K=-5)
    ... except dp.InputError as erro:
    ...     print(erro)
    «K» tem de ser maior do que zero; recebi −5.
    """


class SimulationError(_PlainError, RuntimeError):
    """O erro que aparece quando uma simulação não consegue chegar ao fim.

    Acontece, por exemplo, se uma população cresce sem limite ou se uma equação divide por zero.

    `message`: o texto que explica a causa.
    `time`: o instante em que a simulação parou, ou None se não se souber.

    >>> explosivo = dp.Model.continuous({"N": "N^2"}, initial={"N": 1})
    >>> try:
    ...     explosivo.simulate(5)
    ... except dp.SimulationError as erro:
    ...     print(erro)
    N cresce sem limite: a população explode em t = 1.
    """

    def __init__(self, message: str, time: float | None = None) -> None:
        super().__init__(message)
        self.time = time


def suggestion(name: str, known: Iterable[str]) -> str:
    """Return the sentences that follow an unknown name: the nearest known one, then all.

    Between two that are as near there is no guess, which would be wrong half the time.
    """
    names = list(dict.fromkeys(known))
    folded = {candidate.lower(): candidate for candidate in names}
    scores = {each: difflib.SequenceMatcher(None, each, name.lower()).ratio() for each in folded}
    best = max([0.5, *scores.values()])
    nearest = [folded[each] for each in folded if scores[each] == best]
    guess = f"{say('did_you_mean', name=nearest[0])} " if len(nearest) == 1 else ""
    return guess + say("you_may_use" if names else "only_numbers", names=", ".join(names))
