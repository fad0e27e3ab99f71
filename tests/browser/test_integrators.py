"""Every integrator, in Python and in the browser, against the same closed forms.

An integrator is a function from a model and times to densities, one row a population. Each has
one bound on its relative error, which docs/numerics.md states.
"""

from unittest import mock

import numpy as np
import pytest

import dinapop as dp
from dinapop.analysis.separatrix import separatrices
from dinapop.explorer.assets import bundle
from dinapop.solvers import integration
from dinapop.solvers.depletion import depleted
from dinapop.solvers.rough import rough_runs
from dinapop.solvers.sweeps import FEW
from dinapop.system.declaration import system_of

SCRIPT = bundle("simulate", "separatrix", "system")
END = 4
TIMES = np.linspace(0, END, 9)
# The equation of N, and its solution. All fall or rise steadily, and stay positive.
PROBLEMS = {
    "logistic": ("1.5*N*(1 - N/100)", lambda t: 100 / (1 + 19 * np.exp(-1.5 * t))),
    "Gompertz": ("N*ln(50/N)", lambda t: 50 * 0.1 ** np.exp(-t)),
    "decline": ("-0.5*N^2", lambda t: 2 / (1 + t)),
    "immigration": ("6 - 0.75*N", lambda t: 8 - 7 * np.exp(-0.75 * t)),
    "tiny": ("N*(1 - N/1e-9)", lambda t: 1e-9 / (1 + 9 * np.exp(-t))),
    "huge": ("N*(1 - N/1e9)", lambda t: 1e9 / (1 + 9 * np.exp(-t))),
}
# Beyond one equation with constant rates.
RICHER = {
    "forced": ({"N": "N*cos(3*t)"}, lambda t: [np.exp(np.sin(3 * t) / 3)]),
    "coupled": (
        {"A": "-A", "B": "A - 2*B"},
        lambda t: [np.exp(-t), np.exp(-t) + np.exp(-2 * t)],
    ),
    "delayed": ({"N": "0.5*N(t - 2)"}, lambda t: [1 + t / 2 + np.maximum(t - 2, 0) ** 2 / 8]),
}


def start_of(model):
    return np.array([*model.initial.values()])


def lsoda_at_once(model, _):
    """What `simulate` does, unless the model needs the steps one by one."""
    run = model.simulate(TIMES)
    return TIMES, [run[name] for name in model.states]


def lsoda_by_steps(model, _):
    with mock.patch.object(integration._Run, "at_once", return_value=False):
        return lsoda_at_once(model, _)


def batch(model, _):
    """With fewer runs, a sweep takes them one by one."""
    runs = dp.sweep(model, TIMES, **{k: [v] * (FEW + 1) for k, v in model.initial.items()})
    return TIMES, [runs[name][:, 0] for name in model.states]


def rough(model, _):
    """With 30 steps, the fewest that a fit takes."""
    grid = np.linspace(0, END, 31)
    return grid, rough_runs(system_of(model), start_of(model)[:, None], [], grid)[..., 0].T


def feeding_trials(model, _):
    """One trial for each time, scaled to length 1."""
    prey = np.full(len(TIMES), model.initial["N"])
    return TIMES, [prey - depleted(prey, lambda N: -TIMES * model.evaluate("dN/N", N=N))]


def browser(model, engine):
    script = "([system, start, end]) => simulateModule.simulate(system, start, end)"
    system, start = system_of(model).describe(), start_of(model).tolist()
    run = engine().evaluate(script, [system, start, END])
    return np.array(run["t"]), run["x"]


BOUNDS = {
    lsoda_at_once: 1e-8,
    lsoda_by_steps: 1e-8,
    feeding_trials: 1e-8,
    batch: 1e-6,
    browser: 1e-6,
    rough: 1e-3,
}


def error_of(integrator, equations, solution, request):
    model = dp.Model.continuous(equations, initial=dict(zip(equations, solution(0.0), strict=True)))
    t, found = integrator(model, lambda: request.getfixturevalue("engine"))
    assert t[-1] == END
    return abs(np.array(found) / solution(t) - 1).max()


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("integrator", BOUNDS)
def test_one_population(integrator, problem, request):
    equation, solution = PROBLEMS[problem]
    error = error_of(integrator, {"N": equation}, lambda t: [solution(t)], request)
    assert error < BOUNDS[integrator]


@pytest.mark.parametrize("problem", RICHER)
@pytest.mark.parametrize("integrator", [each for each in BOUNDS if each is not feeding_trials])
def test_forcing_coupling_and_delays(integrator, problem, request):
    assert error_of(integrator, *RICHER[problem], request) < BOUNDS[integrator]


def python_tracer(model, saddle, sizes, _):
    (point,) = (e for e in model.equilibria() if np.allclose([*e.state.values()], saddle, atol=0))
    return separatrices(model, [point], sizes)


def browser_tracer(model, saddle, sizes, engine):
    script = """([system, saddle, sizes]) => separatrixModule.separatrices(
        systemModule.steady(system, system.rates, saddle), [saddle], sizes)"""
    return np.array(engine().evaluate(script, [system_of(model).describe(), saddle, [*sizes]])).T


@pytest.mark.parametrize("problem", [name for name in PROBLEMS if name != "decline"])
@pytest.mark.parametrize("tracer", [python_tracer, browser_tracer])
def test_separatrices(tracer, problem, request):
    """These draw a path with no clock, so the clock is made a variable: u = 1 + exp(-rate·t).

    Along the solution u is then a known function g(N), and a term in u - g(N), which is zero
    there, turns the equilibrium into a saddle whose stable manifold is that solution.
    """
    equation, solution = PROBLEMS[problem]
    rate, g = {
        "logistic": (1.5, "1 + (100/N - 1)/19"),
        "Gompertz": (1, "1 + ln(50/N)/ln(10)"),
        "immigration": (0.75, "1 + (8 - N)/7"),
        "tiny": (1, "1 + (1e-9/N - 1)/9"),
        "huge": (1, "1 + (1e9/N - 1)/9"),
    }[problem]
    limit = float(solution(np.inf))
    equations = {"N": equation, "u": f"{rate}*(1 - g) + (u - g)"}
    model = dp.Model.continuous(equations, initial={"N": limit, "u": 1}, where={"g": g})
    sizes = np.array([limit, 2.0])
    N, u = tracer(model, [limit, 1.0], sizes, lambda: request.getfixturevalue("engine"))
    rising = (u > 1) & (u < 2)
    assert u[rising].max() > 1.98
    # As a share of the view, in which a pixel is about 1/500.
    assert abs(N[rising] - solution(-np.log(u[rising] - 1) / rate)).max() / limit < 1e-4
