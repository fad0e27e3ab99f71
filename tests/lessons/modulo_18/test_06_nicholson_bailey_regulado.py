"""What «Nicholson-Bailey regulado» says."""

import math
from math import exp

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import dinapop as dp

from ..precision import about, given, over, under
from ..readings import coexistence, late, of, started
from ..sliders import corners


def case(lesson, r, q):
    return started(lesson["por_q"].set(r=r, q=q), lesson["desvio"])


def lowest_stable(r):
    """Return the q at which the determinant of the Jacobian at the equilibrium is 1."""
    return brentq(lambda q: jury(r, q)[1] - 1, 0.1, 0.7)


def jury(r, q):
    """Return the trace and the determinant of that Jacobian."""
    risk = r * (1 - q)
    slope = risk / math.expm1(risk)
    return 1 - r * q + slope, (1 - r * q) * slope + risk


def test_the_host_alone(lesson):
    lesson.allows("Delta t = 1", "multiplicam-se por 1")
    smooth, stable = 1, 2  # the slope at K is 1 - r
    slopes = [dp.models.ricker.set(r=r).equilibria()[-1].eigenvalues[0] for r in (smooth, stable)]
    assert slopes == approx([0, -1], abs=1e-9)
    periods = [len(set(late(lesson.button(f"Ciclo de {n}"))["X"].round(3))) for n in (2, 4)]
    lesson.says("Até r =", smooth, smooth, stable, stable, periods, stable)
    lesson.says("confundas com um ciclo de", periods)
    lesson.says("estável se r <", stable)


def test_the_presets_in_k(lesson):
    model, alone, ring = (
        lesson.button("Equilíbrio"),
        lesson.button("Sem parasitoide"),
        lesson.button("Ciclo"),
    )
    lesson.says("Mantemos", of(model, "a C"))
    lesson.says("Equilíbrio (K =", of(model, "K"), late(model).final)
    lesson.says("Sem parasitoide (", of(alone, "K 1/(a*C)"))
    lesson.says("Ciclo (", of(ring, "K"))
    lesson.says("Ciclos violentos (", of(lesson.button("Ciclos violentos"), "K"))
    assert late(alone).final == approx({"X": of(alone, "K"), "Y": 0})
    rings = [late(ring.set(X=X))["X"].max() for X in (20, 50)]
    assert rings[0] == approx(rings[1], rel=1e-3)


def test_the_capacity_that_halves_the_host(lesson):
    (r, a, C), q = of(lesson["regulado"], "r a C"), 0.5
    says = lesson.exercise("E18.9", r, a, C)
    Y = r * (1 - q) / a
    X = Y / (C * (1 - exp(-a * Y)))
    says("tem de valer", 1)
    says("Se X/K =", q, r * (1 - q), a, Y, Y, 1, -a * Y, X, X / q)


def test_q_is_the_depression_and_falls_as_k_rises(lesson):
    lesson.says("q = #, a vespa mal se nota", of(lesson.button("Ponto P"), "q"))
    lesson.says("q = #, tira # décimos", 0.1, 10 * (1 - 0.1))
    first, *others = cases = [
        lesson.figure("Ponto P").button(label) for label in ("Ponto P", "Amortecidas", "Região A")
    ]
    lesson.says("Passa de # para", of(first, "K"), [of(each, "K q") for each in others])
    for q, K in (of(each, "q K") for each in cases):
        assert coexistence(lesson["regulado"].set(K=K)).state["X"] == approx(q * K)


def test_how_figure_18_7_is_made(lesson):
    lesson.says("com os hospedeiros #% acima", 100 * (lesson.coded('"#*X_eq"') - 1))
    first, last = lesson.coded("range(#, 401)"), lesson.coded("range(200, #)") - 1
    lesson.says("entre as gerações", first, last, 100 * lesson.coded("vale < #"))


@pytest.mark.parametrize(
    ("r", "q", "label"),
    [
        (1, 0.9, "estável, sem oscilações"),
        (1, 0.5, "estável, com oscilações"),
        (1, 0.37, "A: moderadas"),
        (1, 0.2, "B: violentas"),
        (3, 0.9, "B: violentas"),
    ],
)
def test_the_regions_of_figure_18_7(lesson, r, q, label):
    assert lesson["mapa"].at(r, q) == label


@pytest.mark.parametrize(("r", "low"), [(0.5, 0.381), (1.5, 0.465), (2, 0.5), (3, 0.559)])
def test_the_lower_bound_is_not_always_0_4(lesson, r, low):
    assert lesson["mapa"].at(r, low + 0.01).startswith("estável")
    assert lesson["mapa"].at(r, low - 0.01).startswith("A")


def test_the_bounds_of_the_stable_region(lesson):
    lesson.says("abaixo de cerca de", given(0.4))
    lesson.says("o limite sobe com r: é", lowest_stable(0.5), 0.5, lowest_stable(2), 2, 2)
    lesson.says("muito abaixo de #%", about(100 * lowest_stable(0.5), within=0.1))
    slow, fast, promise = 1.5, 3, 15
    says = lesson.exercise("E18.29", slow, fast, promise, given(4))
    says(
        "r = #, a zona estável começa", slow, over(lowest_stable(slow)), under(lowest_stable(slow))
    )
    highest = brentq(lambda q: 1 + sum(jury(fast, q)), 0.6, 0.98)
    says("r = #, a zona estável vai", fast, lowest_stable(fast), highest)
    says("O ponto r =", slow, promise / 100)
    assert lesson["mapa"].at(slow, promise / 100) == "B: violentas"


def test_the_chaos_preset_is_chaotic(lesson):
    assert dp.lyapunov(case(lesson, 2.6, 0.3), 3000) > 0.05


def test_a_better_parasitoid_calms_a_chaotic_host(lesson):
    (r, weak), strong = of(lesson.button("Hospedeiro instável"), "r q"), 0.7
    lesson.says("r = #, o hospedeiro já é", r, strong)
    assert late(case(lesson, r, weak))["Y"].max() < 1e-6
    assert np.ptp(late(case(lesson, r, strong))["X"]) < 1e-6


def test_stability_is_not_always_global(lesson):
    model, fates, island = lesson["dois_destinos"], lesson["bacias"], lesson.button("Ciclo de 3")
    lesson.says("Fixemos", of(model, "r q"))
    lesson.says("acabam no equilíbrio, com", late(model).final)
    cycle = np.sort(late(island, 997)["X"])
    assert late(island, 994, 997)["X"] == approx(late(island, 997)["X"])
    lesson.says("levam a um ciclo de", len(cycle), cycle)
    assert fates.at(*of(island, "X Y")) == "oscilações"
    assert fates.share("equilíbrio") > 0.9


def test_a_treatment_throws_the_equilibrium_into_the_cycle(lesson):
    model = lesson["dois_destinos"]
    before = coexistence(model).state
    hosts, wasps = 1 / 4, 4 / 5
    lesson.says("matasse um # dos hospedeiros e # quintos", hosts, 5 * wasps)
    treated = model.set(X=before["X"] * (1 - hosts), Y=before["Y"] * (1 - wasps))
    assert sorted(late(treated, 997)["X"]) == approx([4, 20, 79], abs=0.5)


def test_a_slow_host_crosses_k_at_most_once(lesson):
    figure = lesson.figure("dp.models.ricker")
    for r in (0.1, 0.5, 1):
        for model in corners(figure, "X", 7, figure.model.set(r=r))[1:]:
            above = model.simulate()["X"] > of(model, "K") * (1 + 1e-9)
            assert np.count_nonzero(np.diff(above)) <= 1


def test_every_start_with_both_species_ends_on_a_ring_that_it_fills(lesson):
    figure = lesson.figure("regulado =")
    ring = late(figure.button("Ciclo"))["X"]
    assert len(set(ring.round(3))) > 400
    for model in corners(figure, "X Y", start=figure.button("Ciclo")):
        X, Y = (max(each, 0.2) for each in model.initial.values())
        assert late(model.set(X=X, Y=Y))["X"].max() == approx(ring.max(), rel=1e-3)


def test_no_strong_control_is_stable(lesson):
    chart = lesson["mapa"]
    assert chart.y[chart.where("estável").any(axis=1)].min() > 1 / 3
