"""Generated models against SciPy. DINAPOP_SEEDS=100 tries that many of each family, not two."""

import os

import numpy as np
import pytest

import dinapop as dp
from dinapop.explorer.assets import bundle
from dinapop.solvers.sweeps import FEW

from .generated_models import FAMILIES, draw, solution
from .test_own_runs import in_browser
from .test_stability import in_browser as equilibria_in_browser
from .test_stability import spec_of

pytestmark = pytest.mark.filterwarnings("error::dinapop.notices.ModelWarning")
SCRIPT = bundle("equilibria", "status", "simulate")
SEEDS = range(int(os.environ.get("DINAPOP_SEEDS", 2)))


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_generated_model(engine, family, seed):
    problem, model, units, T = draw(family, seed)
    end = problem.end / T
    right = solution(problem, problem.end) * units
    # Only a real variable, which may pass through zero, is allowed an absolute error.
    slack = units * [name in problem.real for name in problem.equations]

    def check(found, share):
        assert (abs(found - right) <= share * (abs(right) + slack)).all(), (model, found, right)

    check([*model.simulate(end).final.values()], 1e-6)
    batched = not (problem.stops or problem.trigger)
    starts = np.linspace(1, 2, FEW + 1 if batched else 1) * model.initial["X"]
    runs = dp.sweep(model, [end], X=starts)
    check([runs[name][0, 0] for name in model.states], 1e-4)
    run = in_browser(engine, model, end)
    assert "failure" not in run
    check([row[-1] for row in run["x"]], 1e-4)

    if problem.stops or problem.pulses:
        return
    later = model.simulate(np.array([160, 175, 200]) * problem.end // 40 / T)
    states = np.array([later[name] for name in model.states]).T / units
    # A rare population that is growing has not settled, however flat it looks.
    if np.ptp(states, axis=0).max() < 1e-7 and (abs(states[2]) <= 1.01 * abs(states[0])).all():
        in_python = [[*each.state.values()] for each in model.equilibria()]
        on_the_site = [x for x, _ in equilibria_in_browser(engine, spec_of(model), model)]
        for side, listed in {"Python": in_python, "browser": on_the_site}.items():
            gaps = [abs(each / units - states[2]).max() for each in listed]
            assert min(gaps, default=1) < 1e-5, (side, listed, states[2] * units, model)
