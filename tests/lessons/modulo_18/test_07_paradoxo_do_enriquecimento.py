"""What «Paradoxo do enriquecimento» says."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from ..precision import about, given, over
from ..readings import between, coexistence, of, started
from ..sliders import corners


def test_enrichment_feeds_only_the_predator(lesson):
    poor, rich = lesson.button("K = 1000"), lesson.button("K = 6000")
    lesson.says("como antes, r =", of(poor, "r a c d"))
    scale = lesson.coded('"#*Y"')
    lesson.says("juntam-se # presas", lesson.coded("d/(c*a)) + #"), scale)
    lesson.asks(of(poor, "K"), of(rich, "K"))
    lesson.says("Abaixo de K =", of(poor, "d/(c*a)"), of(rich, "d/(c*a)"))
    few, many = (of(each, "r/a*(1-d/(c*a*K))") for each in (poor, rich))
    lesson.says(
        "é o predador: de",
        few,
        of(poor, "K"),
        many,
        of(rich, "K"),
        scale * few,
        about(scale * many),
    )
    time = 100
    lesson.says("K = #, o desvio desaparece", of(poor, "K"), of(rich, "K"), time)
    calm, wavy = (between(started(m, lesson["empurrao"]), time, 150)["X"] for m in (poor, rich))
    assert np.ptp(calm) < 1 and np.ptp(wavy) > 20


@pytest.mark.parametrize("K", [1000, 3000, 6000, 1e5])
def test_a_linear_response_only_weakens_the_damping(lesson, K):
    model = lesson["linear"].set(K=K)
    point = coexistence(model)
    assert point.state == approx({"X": 500, "Y": 50 * (1 - 500 / K)})
    assert point.eigenvalues.real == approx([-0.5 * 500 / (2 * K)] * 2)
    assert started(model, lesson["empurrao"]).initial == approx(point.state | {"X": 700})


def test_the_slider_reaches_lakes_too_poor_for_the_predator(lesson):
    poorest, _ = corners(lesson.figure("empurrao ="))
    K = of(poorest, "K")
    assert of(poorest, "d/(c*a)") > K
    pushed = started(poorest, lesson["empurrao"])
    assert pushed.initial == {"X": K + 200, "Y": 0}
    assert pushed.simulate(150).final == approx({"X": K, "Y": 0})


def test_the_seasonal_model_loses_stability(lesson):
    model, ring, wild = lesson["sazonal"], lesson.button("K = 55"), lesson.button("K = 100")
    lesson.says("a longo prazo, com r =", of(model, "r a C"))

    def growth(K):
        return abs(coexistence(model.set(K=K)).eigenvalues).max() - 1

    edge = brentq(growth, 45, 46, xtol=0.01)
    lesson.says("Até K", edge)
    lesson.says("a que viste em", edge)
    assert [coexistence(model.set(K=K)).stable for K in (45, 46)] == [True, False]
    lesson.says(
        "K = #, o parasitoide nunca",
        of(ring, "K"),
        over(ring.simulate(1000)["Y"].min()),
        of(wild, "K"),
    )
    trough = 1e-3
    lesson.says("vales de menos de um #", trough)
    assert wild.simulate()["Y"].min() < trough


def test_the_hump_crosses_the_equilibrium_at_the_hopf_point(lesson):
    model = lesson["lago"]
    a, Th, ration, X, half = of(model, "a Th d/c d/(a*(c-d*Th)) 1/(a*Th)")
    lesson.allows("é quase 1")
    lesson.asks(half)
    lesson.says("Tomemos", Th)
    lesson.says("quando come", ration, X, X, a * X, 1, a * Th * X, a * X / (1 + a * Th * X))
    lesson.says("Pobre (", of(lesson.button("Pobre"), "K"), X)
    lesson.says("Médio (", of(lesson.button("Médio"), "K"))
    hopf = 2 * X + half
    lesson.says("o cimo passa por", half, X, hopf)
    assert model.evaluate(lesson["cimo"], K=hopf) == approx(X)
    assert [coexistence(model.set(K=hopf + step)).stable for step in (-10, 10)] == [True, False]


def test_the_cycle_attracts_from_both_sides(lesson):
    model, times, near = lesson.button("Rico"), np.linspace(340, 400, 600), 70
    lesson.says("Rico (", of(model, "K"), near)
    inside, outside = (model.set(Y=Y).simulate(times)["X"].max() for Y in (near, 20))
    assert inside == approx(outside, rel=0.01)


def test_the_troughs_deepen(lesson):
    prey = lesson["ciclos"]["X"]
    assert (np.diff(prey.min(axis=0)) < 0).all()
    assert lesson["ricos"][-1] == of(lesson.button("Muito rico"), "K")
    lesson.says("Muito rico (", lesson["ricos"][-1], over(prey[:, -1].max()), prey[:, -1].min())
    assert prey[:, -1].min() == approx(2, abs=0.2)


def test_a_slower_predator(lesson):
    (r, a, c, d), Th = of(lesson["lago"], "r a c d"), 0.15
    says = lesson.exercise("E18.30", r, a, c, d, Th)
    X, half = d / (a * (c - d * Th)), 1 / (a * Th)
    says("(c - dT_h)", d, a, c - d * Th, X)
    says("mínimo é", X)
    says("K = 2X", 2 * X, half, 2 * X + half)


def test_the_three_paradoxes(lesson):
    r, d = of(lesson["lago"], "r d")
    says = lesson.exercise("E18.10", r, d, given(0.4, 0.2))
    says("Vespas # vezes melhores conseguem isso com um #", 3, 1 / 3)


def test_the_hump_decides_stability_wherever_the_sliders_stand(lesson):
    for model in corners(lesson.figure("cimo ="), "K Th", steps=4):
        X = of(model, "d/(a*(c-d*Th))")
        if of(model, "K") > X:
            assert coexistence(model).stable == (model.evaluate(lesson["cimo"]) < X)


def test_the_cycle_is_the_same_from_the_farthest_starts(lesson):
    figure = lesson.figure("cimo =")
    starts = corners(figure, "X Y", start=figure.button("Rico"))
    peaks = [between(each.set(Y=max(of(each, "Y"), 1)), 600, 700)["X"].max() for each in starts]
    assert peaks == approx([peaks[0]] * 4, rel=0.01)
