"""What «Cadeias tritróficas» says."""

from math import exp, log

import numpy as np
import pytest
from pytest import approx

import dinapop as dp

from ..precision import about, given
from ..readings import ending, of, settled
from ..sliders import corners

CHAIN = dp.models.food_chain
r, K, attack, hunt, e_C, e_P, m_C, m_P = of(CHAIN, "r K lambda_C lambda_P e_C e_P m_C m_P")
R_ALONE = m_C / (e_C * attack)  # the resource under the consumer alone
C_ALONE = r / attack * (1 - R_ALONE / K)
C_HUNTED = m_P / (e_P * hunt)
LEFT = 1 - attack * C_HUNTED / r  # the share of K that the resource keeps with three levels


def test_the_chain_without_fear(lesson):
    assert e_C == e_P
    lesson.says("crescimento do recurso |", r, K, attack, hunt, e_C, m_C, m_P)
    lesson.says(
        "valores da tabela, C_D", C_HUNTED, K * LEFT, (e_C * attack * K * LEFT - m_C) / hunt
    )
    lesson.allows("entre 0 e 1")
    lesson.says("o consumidor precisa de K", R_ALONE, R_ALONE, LEFT, R_ALONE / LEFT)
    lesson.says("máximas, sem medo:", attack, hunt)


def test_the_cost_of_one_more_level(lesson):
    m_C, m_P, poor, rich = 0.12, 0.06, 15, 25
    says = lesson.exercise("ER.6", m_C, m_P, poor, rich)
    R, left = m_C / (e_C * attack), 1 - attack * m_P / (e_P * r * hunt)
    says("Por (3.6)", m_C, e_C, attack, R)
    says("de (3.4) é", 1, attack, m_P, e_P, r, hunt, left, R, left, R / left)
    says("Isolando", e_P * r * hunt / attack)
    says("Entre K =", poor, rich, R, [r / attack * (1 - R / K) for K in (poor, rich)])


def test_figure_3_3_shows_the_stable_equilibria(lesson):
    panels = lesson.figure("Figura 3.3.").views
    for panel, fear in zip(panels, lesson["medos"].values(), strict=True):
        assert (np.diff(panel.layers[0].x) > 0).all() and panel.layers[0].x[-1] > 100
        for K in (5, 25, 27, 80):
            R, C, P = (np.interp(K, line.x, line.y) for line in panel.layers)
            drawn = {"R": R, "C": C, "P": P / 5}
            assert drawn == approx(settled(CHAIN.set(K=K, **fear)), rel=2e-3)
        if fear:
            hunted = np.array(panel.layers[2].y) > 0
            assert all((np.diff(np.array(line.y)[hunted]) > 0).all() for line in panel.layers)


def test_reading_figure_3_3(lesson):
    lesson.says("está multiplicada por", lesson.coded('"#*P"'))
    lesson.says("Até K =", R_ALONE, R_ALONE / LEFT, C_HUNTED)
    lesson.says("vizinhos. Com K", K, [settled(CHAIN.set(**x)) for x in lesson["medos"].values()])


def test_protecting_the_predator(lesson):
    def consumers(**fear):
        return [settled(CHAIN.set(m_P=m_P, **fear))["C"] for m_P in (0.1, 0.082, 0.07, 0.03)]

    lesson.says("Ele entra em", e_P * hunt * C_ALONE, C_ALONE)
    assert consumers() == approx([18, 16.4, 14, 6])
    costly = consumers(alpha=0.2, beta=0.1)
    lesson.says("subir, até perto de", max(costly))
    assert costly == approx([18, 21, 19.8, 10], abs=0.1)
    lesson.says("nunca passa de", C_ALONE)
    assert max(consumers(beta=0.2)[1:]) < C_ALONE
    safe, low = lesson.button("Fig. 3.3c: α < β"), 0.03
    before, after = settled(safe), settled(safe.set(m_P=low))
    lesson.says(
        "m_P = #, há quase # vezes",
        low,
        about(after["P"] / before["P"]),
        m_P,
        before["C"],
        after["C"],
    )
    assert after["P"] / before["P"] < 5


def test_a_poorer_field_loses_its_levels(lesson):
    two, one = 20, 5
    lesson.says("baixa K para", two, one)
    assert one < R_ALONE < two < R_ALONE / LEFT
    lesson.exercise("ER.7")
    lesson.allows("ponto 4")


def test_enrichment_raises_the_consumer_only_through_beta(lesson):
    chain = lesson["cadeia"]
    assert settled(chain.set(alpha=0.2, K=100))["C"] == approx(14)
    assert settled(chain.set(beta=0.2, K=100))["C"] > settled(chain.set(beta=0.2))["C"] > 14


def test_a_fixed_predator_leaves_enrichment_to_the_consumer(lesson):
    """Figure 3.6 is the reverse of the three-level stretch of Figure 3.3(a)."""
    lethal = lesson["letal"]
    for K in (40, 80):
        assert settled(lethal.set(K=K)) == approx({"R": 13, "C": 20 * (1 - 13 / K)})
    assert settled(lethal.set(P=14.3))["C"] > 0 == settled(lethal.set(P=14.5))["C"]


def test_the_predator_that_only_eats(lesson):
    P = of(lesson["letal"], "P")
    lesson.says("modelo (3.11): equilíbrios", K, P)
    lesson.says("até o consumidor se extinguir em", (e_C * attack * K - m_C) / hunt)
    lesson.says("consumidor, e o recurso fica preso em", (m_C + hunt * P) / (e_C * attack))
    lesson.says("troço sem predador, entre", R_ALONE, R_ALONE / LEFT)


def test_the_predator_that_only_frightens(lesson):
    alpha, P = of(lesson["risco"], "alpha P")
    lesson.says("modelo (3.13), com", alpha, P, K)
    lesson.says("preso, agora em", R_ALONE * exp(alpha * P))
    best, last = (log(R / R_ALONE) / alpha for R in (K / 2, K))
    lesson.says("bossa. Sobe de", C_ALONE, r * K / 4 / (attack * R_ALONE), best, last)
    lesson.says("o recurso está em", R_ALONE, K / 2, K / 2)
    lesson.says("uma simulação, para", P)
    lesson.asks(given(0, 2, 4, 6))
    mixed = lesson.button("Come e assusta")
    P = np.linspace(0, 8, 801)
    lesson.says(
        "só sobe de",
        C_ALONE,
        mixed.evaluate("r/Lambda_C*(1 - (m_C + Lambda_P*P)/(e_C*Lambda_C*K))", P=P).max(),
    )


@pytest.mark.parametrize("P", [0, 1, 8.04719, 11])
def test_equation_3_14_as_corrected(lesson, P):
    model = lesson["risco"].set(P=P)
    assert settled(model) == approx({k: model.evaluate(v) for k, v in lesson["formulas"].items()})


def test_the_hump_needs_an_overexploited_resource(lesson):
    risk = lesson["risco"]
    assert settled(risk.set(P=8.04719)) == approx({"R": 40, "C": 50})
    assert 18 < settled(risk.set(lambda_P=0.05, P=1.7))["C"] < 21
    assert settled(risk.set(K=14, P=0.1))["C"] < settled(risk.set(K=14, P=0))["C"]


def test_the_frightened_consumer_starves_among_plenty(lesson):
    risk = lesson["risco"].set(P=12)
    assert risk.evaluate("dC/C", R=0) == approx(-0.08)
    assert settled(risk) == approx({"R": 80, "C": 0})


def test_when_fear_pays(lesson):
    K, alpha = 48, 0.25
    says = lesson.exercise("ER.8", K, alpha)
    ratio = K / 2 / R_ALONE
    says("melhor P. Por", R_ALONE, R_ALONE, alpha, K / 2, ratio, alpha, log(ratio) / alpha)
    says("o recurso, a partir de", R_ALONE, R_ALONE, 2 * R_ALONE, 2 * R_ALONE)


def test_costly_fear_gives_two_fates(lesson):
    model, few = lesson.button("Dois destinos"), 0.1
    P = np.linspace(0, 3, 3001)
    consumers = model.evaluate("r/Lambda_C*(1 - (m_C + Lambda_P*P)/(e_C*Lambda_C*K))", P=P)
    lesson.says("da entrada, até", e_P * hunt * consumers.max(), few)
    assert [each.state["P"] > 0 for each in model.equilibria() if each.stable] == [False, True]
    assert ending(model)[2] > 2 and ending(model, P=few)[2] < 0.001


def test_fear_that_costs_no_food_never_raises_the_consumer(lesson):
    for model in corners(lesson.figure("Dois destinos"), "m_P K beta", steps=3):
        alone = max(0, of(model, "r/lambda_C*(1-m_C/(e_C*lambda_C*K))"))
        assert settled(model)["C"] <= alone + 1e-6


def test_a_fixed_predator_never_lowers_the_resource(lesson):
    figure = lesson.figure("O comportamento")
    for model in corners(figure, "lambda_P alpha K"):
        resource = [settled(each)["R"] for each in corners(figure, "P", steps=3, start=model)]
        assert (np.diff(resource) > -1e-6).all()
