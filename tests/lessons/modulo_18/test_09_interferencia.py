"""What «Interferência» says."""

from math import log, log10

import numpy as np
from pytest import approx
from scipy.optimize import brentq

import dinapop as dp

from ..precision import about, given, under
from ..readings import coexistence, of
from ..sliders import corners

value = dp.models.ricker.evaluate


def least_interference(R):
    return 1 - (R - 1) / (R * np.log(R))


def test_the_efficiency_from_an_experiment(lesson):
    lesson.allows("algarismo 1", "T = 1", "base 10")
    Y, attacked, X = 10, 120, 200
    says = lesson.exercise("E18.17", Y, attacked, X)
    says("escaparam", X - attacked, X, X - attacked, Y, log(X / (X - attacked)) / Y)
    says("mais do que os", 100 * attacked / X / Y)


def test_the_time_left_for_searching(lesson):
    a, Th, X, b, Tw, Y = 0.02, 0.5, 100, 0.4, 0.25, 30
    says = lesson.exercise("E18.18", a, Th, X, b, Tw, Y, given(0, 1))
    prey, rivals = a * Th * X, b * Tw * Y
    says("de pesquisa, passa", prey, rivals, 1, 1, prey, rivals, 100 / (1 + prey + rivals))


def test_quarrels_cap_the_attacks(lesson):
    hosts = lesson.coded("a*Th*# + w*Y")
    lesson.says("deixa de tender para", hosts)
    lesson.says("nem um enxame chega às", under(hosts * of(lesson.button("Brigam"), "1-exp(-a/w)")))


def test_the_meaning_of_m(lesson):
    lesson.says("m = #, # vespas pesquisam tanto como #", 0.5, 4, 4 ** (1 - 0.5))
    lesson.says("m = #, # pesquisam tanto como #", 1, 100, 100 ** (1 - 1))
    lesson.says("termina antes de", under(dp.models.hassell_varley.symbols["m"].range[1]))


def test_the_map_of_interference_follows_the_printed_bound(lesson):
    chart, model, fast = lesson["mapa"], lesson["estorvo"], lesson.button("Moderada, R = 5")
    stable = np.char.startswith(np.array(chart.labels)[chart.codes], "estável")
    assert (stable == (chart.y[:, None] > least_interference(chart.x))).all()
    assert coexistence(fast).state == approx({"X": 12.5, "Y": 10})
    lesson.says("a haver sempre", coexistence(model).state["Y"])
    lesson.says("Em Moderada, R =", of(fast, "R"))
    lesson.says(
        "O limite inferior é", [(least_interference(R), R) for R in (of(model, "R"), of(fast, "R"))]
    )
    lesson.says("falar de m acima de", given(0.2, 0.3))


def test_interference_raises_the_equilibrium(lesson):
    model = dp.models.hassell_varley
    none, some, much = (coexistence(model.set(m=m)).state["X"] for m in (0, 0.5, 0.8))
    lesson.says("Se mantivermos", of(model, "Q R C"), none, some, 0.5)
    lesson.says("e # com m = #", about(much, within=0.011), 0.8)
    assert [none, some] == approx([7, 24], rel=0.011)


def test_pseudo_interference(lesson):
    rich, poor = lesson.coded("-ln(#*{rica}"), lesson.coded("+ #*{pobre}")
    lesson.says("mesmo tamanho, uma com", 100 * rich, 100 * poor)
    lesson.says("ao acaso, com eficiência", lesson.coded("exp(-#*beta*Y)"), rich, poor)
    apparent, spread, gathered = (
        lesson["aparente"],
        lesson.button("Espalhadas"),
        lesson.button("Agregadas"),
    )
    even = lesson.coded("exp(-#*beta*Y)") / 2
    lesson.says("aparente é sempre", even)
    assert spread.evaluate(apparent, Y=[1, 80]) == approx(even)
    falling = gathered.evaluate(apparent, Y=np.arange(1, 81))
    assert (np.diff(falling) < 0).all()
    lesson.says(", começa em", falling[0])
    lesson.says("explica: com", 20)
    assert gathered.evaluate(lesson["rica"], Y=20) < 0.05
    lesson.says("menos de umas", brentq(lambda Y: gathered.evaluate(apparent, Y=Y) - even, 1, 80))


def test_the_rate_of_search(lesson):
    Y, meetings, hours, X = 4, 24, 3, 200
    says = lesson.exercise("E18.25", Y, meetings, hours, X)
    says("No exemplo,", meetings, X, 100 * meetings / X, hours, Y, meetings / X / hours / Y)


def test_the_simulated_experiment(lesson):
    (Q, m), Th = of(lesson["verdade"], "Q m"), lesson.coded("Y=predadores, Th=#")
    lesson.says("no campo, vão de", given(0.2, 1.2))
    lesson.says("predadores seguem [9.5] com", 1, Th, Q, m)
    prey, predators = lesson["presas"], lesson["predadores"]
    lesson.says("Usamos de", prey.min(), prey.max(), predators.min(), predators.max())
    lesson.says("receita às caixas com", lesson["presas"][lesson["cem"]][0])
    each = (lesson["esperadas"] / lesson["predadores"])[lesson["cem"]]
    lesson.says("predador sozinho come", each.max(), about(100 * Th * each.max()))
    lesson.says("Quando são #, cada um come #", lesson["predadores"].max(), each.min())
    assert [each.max(), each.min()] == approx([14, 2], abs=0.2)
    lesson.says("dá um m perto de", -lesson["declive"])
    assert -lesson["declive"] == approx(0.4847, abs=0.04)
    lesson.says("valores verdadeiros", Q, Th, m)
    fit = lesson["ajuste"]
    assert not fit.warnings
    for name, truth in {"Q": Q, "Th": Th, "m": m}.items():
        assert abs(fit.parameters[name] - truth) < 2 * fit.standard_errors[name] < 0.3 * truth


def test_the_bias_of_the_usual_method(lesson):
    ends = lesson.coded("({medida(#)} -"), lesson.coded("- {medida(#)}")

    def apparent(label):
        one, many = lesson.button(label).evaluate(lesson["medida"]("Y"), Y=ends)
        return (one - many) / log10(ends[1] / ends[0])

    lesson.says("é medido entre", ends)
    lesson.says("erra pouco", apparent("Poucas presas"), apparent("Muitas presas"))
    assert apparent("Sem manipulação") == approx(0.8, abs=0.005)
    # Without discrimination the measured rate is a'/(1 + a'·Th·X), and a' falls 16-fold.
    assert apparent("Não discrimina") == approx(
        0.8 - log((1 + 2.5) / (1 + 2.5 / 16), 32), abs=0.005
    )


def test_two_boxes(lesson):
    X, T, Y, eaten, Th = 100, 1, np.array([2, 20]), np.array([30, 80]), 0.04
    says = lesson.exercise("E18.31", X, T, Y, eaten, Th)
    risk, searching = np.log(X / (X - eaten)), T * Y - Th * eaten
    usual, corrected = risk / Y, risk / searching
    says("| Conta |", Y, risk, usual, searching, corrected)
    low, high = log10(usual[0] / usual[1]), log10(corrected[0] / corrected[1])
    says("método habitual dá", usual, low, corrected, high)
    says("É quase o #", under(high / low))
    says("uma presa com R =", 5)
    assert low < least_interference(5) < high


def test_some_hosts_always_escape_wasps_that_interfere(lesson):
    for model in corners(lesson.figure("vespas ="), steps=3):
        if of(model, "w"):
            spared = model.evaluate("exp(-a*Y/(1 + a*Th*100 + w*Y))", Y=[1, 150, 1e9])
            assert (spared > of(model, "exp(-a/w)")).all()
            assert spared[-1] == approx(of(model, "exp(-a/w)"), rel=1e-3)


def test_any_gathering_looks_like_interference(lesson):
    for model in corners(lesson.figure("plantas ="), steps=8)[1:]:
        assert (np.diff(model.evaluate(lesson["aparente"], Y=np.arange(1, 81))) < 0).all()


def test_the_usual_method_never_overestimates(lesson):
    for model in corners(lesson.figure("ensaio ="), steps=3):
        one, many = model.evaluate(lesson["medida"]("Y"), Y=[1, 32])
        assert (one - many) / log10(32) < of(model, "m") + 1e-6


def test_choosing_a_wasp(lesson):
    R, Q, C, m, most = 3, 0.3, 1, np.array([0.25, 0.5, 0.75]), 50
    says = lesson.exercise("E18.32", R, Q, C, m, most)
    Y = (log(R) / Q) ** (1 / (1 - m))
    X = R * Y / (R - 1) / C
    says("limite inferior é", 1, R - 1, R, R, least_interference(R))
    says("vale #, logo", 1 / (1 - m[1]), R, Q, Y[1], R / (R - 1), X[1])
    says("| mansa |", list(zip(m, X, strict=True)))
    assert list((m > least_interference(R)) & (most > X)) == [False, True, False]
