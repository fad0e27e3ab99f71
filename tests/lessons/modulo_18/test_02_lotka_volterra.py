"""What «O modelo de Lotka-Volterra» says."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

import dinapop as dp

from ..precision import about, given, over, under
from ..readings import between, of
from ..sliders import corners

LOTKA_VOLTERRA = dp.models.lotka_volterra
r, a, c, d = of(LOTKA_VOLTERRA, "r a c d")
PREY, PREDATORS = d / (c * a), r / a


def test_the_lynx_follows_the_hare_every_ten_years(lesson):
    pelts = lesson["peles"]
    lag = max(range(-4, 5), key=lambda k: pelts.lebres.corr(pelts.linces.shift(-k)))
    assert lag in (1, 2)
    period = max(range(5, 15), key=pelts.linces.autocorr)
    lesson.says("mais ou menos de # em # anos", [about(period, within=0.12)] * 2)
    lesson.says("com # ou # anos de atraso", 1, 2)


def test_a_starving_predator_dies_at_a_constant_rate_per_head():
    assert LOTKA_VOLTERRA.set(X=0).simulate(10).final["Y"] == approx(20 / np.e)


def test_the_parameters_and_the_nullclines(lesson):
    lesson.says("Em #, Carlos", given(1670))
    lesson.says("crescimento da presa |", r, a, c, d)
    lesson.says("são precisas", 1 / c)
    lesson.says("reta horizontal Y =", PREDATORS, PREDATORS)
    lesson.says("reta vertical X =", PREY, PREY)
    lesson.says("eixo vertical em", PREDATORS, PREY)
    lesson.says("equilíbrio de coexistência, (", PREY, PREDATORS)


def test_the_half_life(lesson):
    says = lesson.exercise("E18.3")
    says("Fica em metade quando", 1, 2, 2)


def test_the_four_counts_run_anticlockwise(lesson):
    model = lesson["ciclo"]

    def rates(t, state):
        return state * [r - a * state[1], c * a * state[0] - d]

    def crossing(t, state):
        return (state[0] - PREY) * (state[1] - PREDATORS)

    start = of(model, "X Y")
    exact = solve_ivp(rates, (0, 30), start, events=crossing, rtol=1e-9, max_step=1)
    times, counts = exact.t_events[0][-4:], exact.y_events[0][-4:]
    lesson.says("Partindo de", start)
    lesson.says("| A |", 0, start, list(zip(times, counts, strict=True)))
    lesson.says("A contagem A fica", start)
    lesson.says("A partir de t =", times[-1])
    lesson.says("multiplicados por", lesson.coded('"#*Y"'))
    assert list(lesson["instantes"].values()) == approx([0, *times[:3]], abs=0.05)
    run = model.simulate([0, *times])
    x, y = np.transpose([*lesson["contagens"].values(), start])
    assert run["X"] == approx(x, rel=0.01) and run["Y"] == approx(y, rel=0.01)
    assert (run["X"][:-1] * run["Y"][1:] - run["X"][1:] * run["Y"][:-1]).sum() > 0


def test_any_other_start_goes_round_outside_the_letters_and_inside_the_axes(lesson):
    figure = lesson.figure("no_tempo")
    series, plane = figure.views
    height = "c*a*X-d*ln(X)+a*Y-r*ln(Y)"  # Constant on an orbit, and higher on a wider one.
    for model in corners(figure, steps=6):
        assert of(model, height) > of(figure.model, height)
    for model in corners(figure):
        run = between(model, 0, figure.options["duration"])
        assert run["X"].max() < plane.xlim[1] and run["Y"].max() < plane.ylim[1]
        assert all(run[each].max() < series.ylim[1] for each in lesson["ambas"].values())


def test_who_grows_at_a_point(lesson):
    X, Y = 800, 70
    says = lesson.exercise("E18.4", X, Y)
    says("Com # predadores", Y, Y - PREDATORS, -a, Y - PREDATORS, X, (r - a * Y) * X)
    says("Com # presas", X, X - PREY, c * a, X - PREY, Y, (c * a * X - d) * Y)


@pytest.mark.parametrize(
    ("preset", "low", "high", "period"),
    [("Ciclo pequeno", 365, 664, 28.2), ("Ciclo grande", 30, 2181, 33.6)],
)
def test_wider_cycles_are_slower_with_the_same_means(preset, low, high, period):
    cycle = dp.long_run(LOTKA_VOLTERRA.preset(preset))
    assert [cycle.minimum["X"], cycle.maximum["X"]] == approx([low, high], abs=0.6)
    assert cycle.period == approx(period, abs=0.05)
    assert cycle.mean == approx({"X": 0.1 / 0.0002, "Y": 0.5 / 0.01}, rel=1e-4)


def test_the_size_and_the_length_of_a_cycle(lesson):
    cycle = dp.long_run(lesson.button("Ciclo grande"))
    lesson.says("A presa vai de", cycle.minimum["X"], under(cycle.maximum["X"]))
    lesson.says("o que dá # com", 2 * pi / sqrt(r * d))
    lesson.says("demoram mais:", cycle.period)


def test_the_same_push_has_opposite_effects(lesson):
    more, calm, calm_too, wild = (
        between(lesson.button(label), 60, 130) for label in lesson["intervencoes"]
    )
    removed = -of(lesson.button("Saem 20 no pico"), "P")
    lesson.asks(removed)
    lesson.says("Tirar # predadores", removed)
    lesson.says(
        "os mesmos # no vale",
        -of(lesson.button("Saem 20 no vale"), "P"),
        over(wild["X"].max()),
        over(wild["Y"].max()),
    )
    assert more["Y"].max() == approx(89.6, abs=0.1)
    assert calm["X"] == approx(PREY, rel=0.03) and calm_too["X"] == approx(PREY, rel=0.03)


def test_rabbits_and_foxes(lesson):
    r, a, c, d, peak = 0.6, 0.02, 0.05, 0.4, 47
    says = lesson.exercise("E18.26", r, a, c, d, peak)
    says("Por [18.4]", d, c, a, d / (c * a), r, a, r / a)
    says("pequeno dura", r, d, 2 * pi / sqrt(r * d))
    says("há exatamente", d / (c * a), peak, r / a, peak - r / a)


def test_strong_shocks_leave_less_than_one_prey(lesson):
    lesson.says("De # em # unidades", [lesson.coded('pulses={"#, 20')] * 2)
    runs = dp.realizations(lesson.button("Fortes"), range(601), 16, seed=1)
    assert (runs["X"].min(axis=0) < 1).mean() > 0.5


def test_the_conserved_quantity():
    height = between(LOTKA_VOLTERRA, 0, 40)["c*a*X - d*ln(X) + a*Y - r*ln(Y)"]
    assert height == approx(height[0], rel=1e-6)


def period_of(model):
    """Time one turn with SciPy, in logarithms."""
    r, a, c, d = of(model, "r a c d")

    def rates(t, logs):
        return [r - a * np.exp(logs[1]), c * a * np.exp(logs[0]) - d]

    def peak(t, logs):
        return rates(t, logs)[0]

    start = np.log(list(model.initial.values()))
    times = solve_ivp(rates, (0, 70), start, events=peak, rtol=1e-6).t_events[0]
    return times[2] - times[0]


def test_the_period_falls_with_d_and_less_than_promised_with_r(lesson):
    figure, small = lesson.figure("Período dos ciclos"), lesson.button("Ciclo pequeno")
    periods = [period_of(each) for each in corners(figure, "d", 5, small)[1:]]
    assert (np.diff([period_of(small), *periods]) < 0).all()
    for model in corners(figure, "r", 4)[2:]:
        assert 1.2 * of(model, "2*pi/sqrt(r*d)") < period_of(model) < period_of(figure.model)
    *_, before, last = corners(figure, "r", 5)
    assert period_of(before) < period_of(last)


def test_the_predator_is_rising_at_every_peak_of_the_prey(lesson):
    for model in corners(lesson.figure("Período dos ciclos"), "r a c d"):
        X, Y = of(model, "d/(c*a) r/a")
        assert of(model, "dX", X=1.5 * X, Y=Y) == approx(0, abs=1e-6)
        assert of(model, "dY", X=1.5 * X, Y=Y) > 0 > of(model, "dX", X=1.5 * X, Y=1.01 * Y)


def test_the_system_stays_on_the_orbit_where_any_push_leaves_it(lesson):
    for model in corners(lesson.figure("intervencoes")):
        height = between(model, 61, 130)["c*a*X - d*ln(X) + a*Y - r*ln(Y)"]
        assert height == approx(height[0], rel=1e-5)
