"""Switches, pulses, lags, tiny densities and real variables: one run, a sweep and the browser."""

import json
from math import e, exp, log, pi, sin

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

import dinapop as dp
from dinapop.explorer.assets import bundle
from dinapop.solvers.sweeps import FEW
from dinapop.system.declaration import system_of

SCRIPT = bundle("simulate")
C, D = dp.Model.continuous, dp.Model.discrete


def in_browser(engine, model, end):
    script = (
        "([system, values, end]) => JSON.stringify(simulateModule.simulate(system, values, end))"
    )
    values = [*model.initial.values(), *model.parameters.values()]
    return json.loads(engine.evaluate(script, [system_of(model).describe(), values, end]))


def hunted():
    """Ten years of the logistic's closed form, with a hunt on day 200."""
    N = 1000.0
    for r, days in [(0.002, 200), (0.002 - 0.5, 1), (0.002, 164)] * 10:
        N = r * N * exp(r * days) / (r + 2e-6 * N * np.expm1(r * days))
    return N


def hunt(season):
    where = {"day": "t - 365*floor(t/365)"}
    return C({"N": f"0.002N(1 - N/1000) - 0.5*N*{season}"}, initial={"N": 1000}, where=where)


def one(equation, start=1, declare=C, **options):
    return declare({"N": equation}, initial={"N": start}, **options)


def measles():
    def logs(_, y):
        S, _, I = np.exp(y)  # noqa: E741
        E_over_I = np.exp(y[1] - y[2])
        return [0.02 / S - 1800 * I - 0.02, 1800 * S / E_over_I - 35.86, 35.84 * E_over_I - 100.02]

    start = np.log([0.998, 1e-3, 1e-3])
    return np.exp(solve_ivp(logs, (0, 12), start, "LSODA", rtol=1e-12, atol=1e-12).y[:, -1])


SEIR = {"S": "0.02 - 1800SI - 0.02S", "E": "1800SI - 35.86E", "I": "35.84E - 100.02I"}
# A model, an end, and each variable there.
CASES = {
    "a hunt by steps": (hunt("step(day - 200)*step(201 - day)"), 3650, [hunted()]),
    "a hunt by a condition": (hunt("(200 <= mod(t, 365) < 201)"), 3650, [hunted()]),
    "a hunt by a choice": (hunt("se(abs(day - 200.5) > 0.5; 0; 1)"), 3650, [hunted()]),
    "a window in a parabola": (one("N*((t - 700)^2 < 0.0001)"), 1e4, [exp(0.02)]),
    "the crests of a wave": (one(f"N*(cos(t) > {np.cos(0.001)})"), 100, [exp(0.031)]),
    "a brief corner": (one("max(0, 1 - abs(t - 5000))"), 1e4, [2]),
    "a staircase in time": (one("floor(t)"), 10.5, [51]),
    "a branch with no value": (one("se(t < 4, sqrt(4 - t), 0)"), 9, [1 + 16 / 3]),
    "a level that lies on its boundary": (one("1 + (t*2 > t + t)"), 3, [4]),
    "held from above": (one("N(1 - N/100) - 30*step(N - 40)", 80), 50, [40]),
    "held from below": (one("N(1 - N/100) - 30*(N >= 40)", 1), 50, [40]),
    "held from the start": (one("(N < 40) - (N/40 > 1)", 40), 5, [40]),
    "held by a tiny threshold": (one("N - 3N*(N > 1e-12)", 1e-15), 50, [1e-12]),
    "held by a moving threshold": (one("se(N > 2 + sin(t), -5, 5)"), 20, [2 + sin(20)]),
    "let go": (one("t - 3*(N > 1)"), 5, [3]),
    "let go by a season": (one("1 - 2*(N > 2)*(t < 7)"), 10, [5]),
    "through a threshold": (one("se(N < 2, N, 2N)"), 2, [2 * exp(2 * (2 - log(2)))]),
    "a window of densities": (one("1 - 0.999*(abs(N - 50) < 0.001)"), 100, [101 - 1.998]),
    "a staircase of densities": (one("floor(N)"), 2, [4 + 4 * (2 - 11 / 6)]),
    "the catch while held": (
        C({"N": "24 - 30*(N > 40)", "Y": "30*(N > 40)"}, initial={"N": 46, "Y": 0}),
        11,
        [40, 30 + 240],
    ),
    "the catch while empty": (
        C({"N": "0.7 - 3*step(N)", "Y": "3*step(N)"}, initial={"N": 2.3, "Y": 0}),
        11,
        [0, 3 + 7],
    ),
    "two held at once": (
        C({"A": "1 - 3*(A > 2)", "B": "1 - 5*(B > 2) + (A > 2)"}, initial={"A": 1, "B": 1}),
        9,
        [2, 2],
    ),
    "a total held": (
        C({"A": "1", "B": "-4*(A + B > 10)"}, initial={"A": 1, "B": 8}),
        5,
        [6, 4],
    ),
    "a delayed switch": (one("1 - 2*(N(t - 1) > 2)"), 3.5, [1.5]),
    "a delayed pulse": (
        C(
            {"A": "0", "B": "A(t - 100)"},
            initial={"A": 0, "B": 1},
            pulses={"50": {"A": "100"}, "50,01": {"A": "0"}},
        ),
        1000,
        [0, 2],
    ),
    "repeated pulses": (one("N", pulses={"1, 2, ...": {"N": "N/2"}}), 10, [(e / 2) ** 10]),
    "pulses at tenths": (one("0", pulses={"0,1; 0,2; …": {"N": "N + 1"}}), 0.3, [4]),
    "pulses that end": (one("0", pulses={"0, 2, ..., 6": {"N": "2N"}}), 50, [16]),
    "pulses at a density": (one("N", pulses={"N > 8": {"N": "N/4"}}), 10, [exp(10) / 4**6]),
    "a restocking": (one("-1", 5, pulses={"N <= 2": {"N": "N + 4"}}), 8, [5]),
    "a pulse that leaves its condition true": (
        C({"N": "1", "P": "0"}, initial={"N": 0, "P": 0}, pulses={"N > 3": {"P": "P + 10"}}),
        9,
        [9, 10],
    ),
    "a pulse on two conditions": (one("1", pulses={"(N > 3)*(t > 5)": {"N": "0"}}), 9, [1]),
    "a trough below the floats": (one("N*se(t < 1, -900, 900)"), 2, [1]),
    "discrete pulses": (one("2N", 1, D, pulses={"2, 4, ...": {"N": "N - 1"}}), 6, [43]),
    "a discrete threshold": (one("3N", 1, D, pulses={"N > 5": {"N": "N - 1"}}), 4, [68]),
    "alternate years": (one("se(mod(t, 2) == 0, 3N, N/2)", 4, D), 5, [27]),
    "Fibonacci": (one("N_t + N_{t-1}", 1, D), 10, [144]),
    "a longer lag": (one("N[t] + Nₜ₋₂", 1, D), 8, [28]),
    "measles": (C(SEIR, initial={"S": 0.998, "E": 1e-3, "I": 1e-3}), 12, measles()),
    "a long decline": (
        C({"A": "-A", "B": "A - 2B"}, initial={"A": 1, "B": 0}),
        200,
        [exp(-200), exp(-200)],
    ),
    "a chain from zero": (
        C({"A": "-A", "B": "1e-20A - B", "F": "B - F"}, initial={"A": 1, "B": 0, "F": 0}),
        3,
        np.array([1, 3e-20, 4.5e-20]) * exp(-3),
    ),
    "one less an exponential": (one("-(1 - exp(-N))"), 80, [np.log1p((e - 1) * exp(-80))]),
    "a late refill": (one("t - 2000", 1), 2002, [2]),
    "a trait": (one("-2 - N", real=["N"]), 3, [3 * exp(-3) - 2]),
    "a real variable that factors": (one("N", -1, real="N"), 2, [-exp(2)]),
    "a tiny oscillator": (
        C({"x": "v", "v": "-x"}, initial={"x": 0, "v": 1e-12}, real=["x", "v"]),
        1.25 * pi,
        [-(0.5**0.5) * 1e-12] * 2,
    ),
    "a real map": (one("-2N", 1, D, real=["N"], pulses={"2": {"N": "N - 9"}}), 4, [-20]),
}


@pytest.mark.filterwarnings("ignore:N ficou em zero")
@pytest.mark.parametrize("name", CASES)
def test_every_solver_gets_it_right(engine, name):
    model, end, right = CASES[name]
    assert [*model.simulate(end).final.values()] == approx(right, rel=1e-7, abs=0)
    assert [*model.simulate([end]).final.values()] == approx(right, rel=1e-7, abs=0)
    system, first = system_of(model), model.states[0]
    copies = 1 if system.pulses or system.switches.nodes else FEW + 1
    runs = dp.sweep(model, [end], **{first: [model.initial[first]] * copies})
    assert [runs[k][0, -1] for k in model.states] == approx(right, rel=1e-5, abs=0)
    run = in_browser(engine, model, end)
    assert (run.get("failure"), run["t"][-1]) == (None, end)
    assert [row[-1] for row in run["x"]] == approx(right, rel=1e-5, abs=0)


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (one("N*(sin(1e6t) > 0.9)"), "mais de 20000 vezes"),
        (one("N", pulses={"0, 1e-9, ...": {"N": "N/2"}}), "mais de 20000 vezes"),
        (one("0", pulses={"N > 0.5": {"N": "0"}, "N < 0.5": {"N": "1"}}), "sem fim"),
    ],
)
def test_endless_changes_are_refused(engine, model, message):
    with pytest.raises(dp.SimulationError, match=message):
        model.simulate(10)
    assert message in in_browser(engine, model, 10)["failure"]


@pytest.mark.parametrize(
    "model",
    [dp.models.nicholson_bailey, dp.models.host_parasitoid, dp.models.host_parasitoid.set(p=0.9)],
)
def test_rare_parasitoids_are_not_rounded_to_extinction(engine, model):
    model, p = model.set(X=1e-3, Y=1e-15), model.parameters.get("p", 1)
    X, Y = model.initial.values()
    for _ in range(10):
        attacked = -p * X * np.expm1(-0.068 * Y)
        X, Y = 2 * (X - attacked), attacked
    run = model.simulate(10)
    assert not run.extinctions
    assert run.final["Y"] / Y == approx(1)
    assert dp.sweep(model, [10], R=[2])["Y"].item() / Y == approx(1)
    assert in_browser(engine, model, 10)["x"][1][-1] / Y == approx(1)
