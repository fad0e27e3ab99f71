"""What «Equação logística» says."""

from math import log, sqrt

import numpy as np
from pytest import approx

from ..precision import about, given, over
from ..readings import ending, of
from ..sliders import corners


def test_the_yeast(lesson):
    hours, yeast = lesson["leveduras"].x, lesson["leveduras"].y
    lesson.says("cresceu mais de", over(100 * min(np.diff(yeast[:6]) / yeast[:5])), hours[-1])
    model = lesson.button("Um bom ajuste")
    lesson.says("Com r = # por hora", of(model, "r K"), len(yeast))
    assert model.simulate(hours)["N"] == approx(yeast, abs=0.02 * of(model, "K"))


def test_the_lines_cross_at_the_same_density_whichever_rate_reacts(lesson):
    model, other = lesson["retas"], lesson.button("Só a mortalidade reage")
    crossing = of(model, "(b0-d0)/(p+q)")
    lesson.says("cruzam-se em", crossing)
    lesson.says("continua a ser #", of(other, "p+q"))
    assert model.simulate(60).final["N"] == approx(crossing)
    assert other.simulate()["N"] == approx(model.simulate()["N"])


def test_the_brake_on_the_deer(lesson):
    K = 1000
    free = {N: 1 - N / K for N in (10, 175, 1000, 1200)}
    lesson.says("mata que sustenta", K, 10, free[10], 175, free[175], 100 * free[175])
    lesson.says("cresceria sem travão |", 1000, free[1000], 1200, free[1200])
    lesson.says("Para # animais", 175, given(82.7), 100 * free[175])


def test_the_parabola(lesson):
    few, many = lesson.button("N = 50"), lesson.button("N = 450")
    lesson.says("da logística, com K =", of(few, "K"))
    lesson.says(
        "Com # indivíduos, cada", of(few, "N dN/N dN"), of(many, "N dN/N dN"), of(few, "r*K/4")
    )
    says = lesson.exercise("E13.6")
    says("A derivada de N é", 1)
    says("= fracrK#", 1 / (1 / 2 * (1 - 1 / 2)))


def test_where_the_theta_curves_peak(lesson):
    lesson.says("# volta a logística", of(lesson.button("C: logística"), "theta"))
    lesson.says("inseto (A, com", of(lesson.button("A: inseto"), "theta"))
    lesson.says("mamífero (B, com", of(lesson.button("B: grande mamífero"), "theta"))
    lesson.says("que têm travão,", of(lesson["teta"], "K"))
    N = np.arange(501)
    for words, label in [("atinge o cimo a", "B: grande mamífero"), ("o cimo fica a", "A: inseto")]:
        lesson.says(words, 100 * of(lesson.button(label), "(1+theta)^(-1/theta)"))
        lesson.says(words, about(100 * lesson.button(label).evaluate("dN", N=N).argmax() / 500))


def test_figure_13_3(lesson):
    lesson.says("A logística com K =", of(lesson.figure("variants=quatro").model, "K N"))


def test_the_algebra(lesson):
    lesson.exercise("E13.4")
    lesson.allows("iff 1 =", "exponencial vale 1", "N/K = 1", "entre 0 e K", "algarismo 1")


def test_the_time_to_fill_an_island(lesson):
    start, K, r, half, full = 5, 100, 0.2, 50, 95
    says = lesson.exercise("E13.8", start, K, r, half, full)
    odds = {N: N * (K - start) / (start * (K - N)) for N in (half, full)}
    says("pomos", start, K, r)
    for words, N in [("0,2. Para chegar a", half), ("aligned Para chegar a", full)]:
        says(words, N, 1, r, N, K, start, start, K, N, 1 / r, odds[N], log(odds[N]) / r)
    says("o dobro, porque", odds[full], sqrt(odds[full]))
    says("ir de # a # demora", half, full, start, half)
    says("os primeiros", log(full / start) / r, full)


def test_every_population_ends_where_the_lines_cross(lesson):
    for model in corners(lesson.figure("retas")):
        assert ending(model) == approx([of(model, "(b0-d0)/(p+q)")], rel=1e-4)


def test_no_start_crosses_k_and_only_zero_misses_it(lesson):
    for model in corners(lesson.figure('dp.Curves("N"),'), steps=3):
        (start, K), N = of(model, "N K"), model.simulate(np.geomspace(0.1, 400, 60))["N"]
        assert ((N - K) * np.sign(start - K) > -1e-5 * K).all()
        assert N[-1] == approx(K if start else 0, rel=1e-5)
