"""What «Predador-chave» says."""

from math import log

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq
from scipy.signal import find_peaks

import dinapop as dp

from ..precision import about, given, over
from ..readings import ending, of
from ..sliders import corners

KEYSTONE = dp.models.keystone_predator
alpha_12, alpha_13, r, m = of(KEYSTONE, "alpha_12 alpha_13 r m")
LEAST = (m - r * (1 - alpha_12)) / (m * alpha_12)  # the alpha_21 that the predator needs


def equilibrium(alpha_21, m=m):
    """Return (4.2)."""
    N1, N2 = m / r, 1 - alpha_21 * m / r
    return N1, N2, (1 - N1 - alpha_12 * N2) / alpha_13


def panels(lesson, figure):
    """Return the four models of a figure: chaos, a cycle, an equilibrium and exclusion."""
    return [lesson["chave"].preset(name) for name in KEYSTONE.presets if figure in name]


def test_competition_without_a_predator(lesson):
    lesson.says("Das # espécies iniciais", given(15, 8))
    lesson.allows("N = 1 é", "igual a 1", "trava a 2", "acima de 1", "os 1 cortam")
    lesson.says("São duas retas:", 1, 1)
    lesson.says("acabam em N_1 = #", round(ending(lesson.button("α₂₁ = 3"))[0], 6))
    lesson.says("alpha_21 = #, a espécie 1 trava a # # vezes", 3, 2, 3)
    lesson.says("Em toda a lição fica", alpha_12)
    strong, *weaker = (of(lesson.button(f"α₂₁ = {x}"), "alpha_21") for x in ("3", "2", "1,1"))
    lesson.says("α₂₁ = #, quase todas", strong)
    lesson.says("3. Passa a", weaker)


@pytest.mark.parametrize(
    ("alpha_21", "start", "end"),
    [
        (1.1, (0.3, 0.6), (0, 1)),
        (1.1, (0.6, 0.3), (1, 0)),
        (3, (0.3, 0.6), (1, 0)),
        (3, (0.02, 0.5), (0, 1)),
    ],
)
def test_the_outcomes_of_competition(lesson, alpha_21, start, end):
    model = lesson["competicao"].set(alpha_21=alpha_21)
    assert ending(model, N1=start[0], N2=start[1]) == approx(end, abs=1e-6)


def test_without_a_predator_no_coexistence_is_stable(lesson):
    for model in corners(lesson.figure("competicao"), "alpha_21", steps=4):
        stable = {tuple(each.state.values()) for each in model.equilibria() if each.stable}
        assert stable == {(0, 1), (1, 0)}


def test_the_predator_holds_the_dominant_wherever_the_sliders_are(lesson):
    figure = lesson.figure("Rival raro")
    for model in corners(figure, steps=3):
        alpha_21, deaths = of(model, "alpha_21 m")
        N1, N2, _ = equilibrium(alpha_21, deaths)
        assert ending(model)[:2] == approx([N1, max(N2, 0)], abs=0.005)
    shared, rare, lost = (of(figure.button(label), "alpha_21") for label in figure.buttons)
    lesson.asks(of(figure.model, "alpha_21 N1 N2"))
    assert ending(figure.model, P=0) == approx([1, 0, 0], abs=1e-6)
    lesson.says("Em Coexistência (", shared, equilibrium(shared))
    lesson.says("Em Rival raro (", rare, round(equilibrium(rare)[1], 9))
    assert equilibrium(rare)[2] > equilibrium(shared)[2]
    lesson.says("Em Exclusão (", lost, r / m)


def test_who_arrives_first(lesson):
    alpha_21, N1, N2 = 3, 0.03, 0.9
    says = lesson.exercise("ER.9", alpha_12, alpha_21, N1, N2)
    border = (alpha_12 - 1) / (alpha_21 - 1)
    says("dados fica #N_1", alpha_21 - 1, alpha_12 - 1, border, border, N1, N2, N1 / N2)


def test_the_conditions_for_coexistence(lesson):
    lesson.says("taxa de ataque do predador |", alpha_13, r, m)
    lesson.says("fica preso em m/r = #, um #", m / r, m / r)
    lesson.says("pede alpha_21", r / m)
    lesson.says("Com os nossos valores,", r * (1 - alpha_12), m * alpha_12, 11 * LEAST, 11, LEAST)
    lesson.says("mas não chega. Com", 1.1, r / m)
    assert equilibrium(1.1)[2] < 0


@pytest.mark.parametrize(
    ("alpha_21", "count"), [(1.1, 0), (1.27, 0), (1.28, 1), (3.9, 1), (4.1, 0)]
)
def test_r_above_m_is_not_enough_for_the_predator(alpha_21, count):
    found = KEYSTONE.set(alpha_21=alpha_21).equilibria()
    assert sum(all(each.state.values()) for each in found) == count


def test_the_four_fates(lesson):
    chaos, cycle, steady, excluded = (of(each, "alpha_21") for each in panels(lesson, "4.3"))
    lesson.says("parte de (N_1", lesson["chave"].initial)
    lesson.asks(chaos, excluded)
    lesson.says("1. Caos (", chaos)
    lesson.says("2. Ciclo (", cycle)
    lesson.says("3. Equilíbrio (", steady)
    lesson.says("4. Exclusão (", excluded)
    lesson.says(
        "quatro casos acaba em", [round(x, 6) for x in ending(lesson["chave"], **lesson["raro"])]
    )
    lesson.says("alpha_21 perto de", r / m, chaos)


@pytest.mark.parametrize("figure", ["raro = ", 'if "4.7" in nome'])
def test_a_rare_dominant_is_lost_wherever_the_sliders_are(lesson, figure):
    for model in corners(lesson.figure(figure), steps=3):
        assert ending(model, **lesson["raro"]) == approx([0, 1, 0], abs=1e-6)


@pytest.mark.parametrize("preset", KEYSTONE.presets)
def test_a_rare_dominant_is_lost_in_every_panel(lesson, preset):
    start = lesson["raro"]
    assert ending(KEYSTONE.preset(preset), **start) == approx([0, 1, 0], abs=1e-6)


def test_harvesting_the_predator(lesson):
    alpha_21, harvested = 3, 1.2
    says = lesson.exercise("ER.10", alpha_21, m, harvested, given(3))
    says("Com r =", r, alpha_21, r, alpha_21, r, alpha_12 * alpha_21 - 1, r * (alpha_12 - 1), r)
    N1, _, P = equilibrium(alpha_21, harvested)
    says("Para m =", harvested, N1, equilibrium(alpha_21)[2], P)
    says("chega a zero em", r, alpha_21)


def test_the_bifurcations(lesson):
    def growth(alpha_21):
        slopes = [[-1, -alpha_12, -alpha_13], [-alpha_21, -1, 0], [r, 0, 0]]
        return np.linalg.eigvals(np.diag(equilibrium(alpha_21)) @ slopes).real.max()

    hopf = brentq(growth, 2, 3)
    lesson.says("deduzimos à mão,", LEAST, r / m)
    lesson.says("só é estável entre", hopf, r / m, hopf)
    lesson.says("1. Perto de", hopf)
    lesson.says("4. Perto de", about(lesson["faixas"][0][0], within=0.03))
    lesson.says("e fica N_2 = #", round(ending(lesson.button("Colapso"))[1], 6))


def test_the_period_doubles(lesson):
    edge = 2.2
    lesson.says("Um pouco abaixo de", edge)
    for alpha_21, heights in [(edge, 1), (edge - 0.1, 2)]:
        rival = KEYSTONE.set(alpha_21=alpha_21).simulate(np.linspace(800, 950, 15_001))["N2"]
        peaks = np.sort(rival[find_peaks(rival)[0]])
        assert 1 + (np.diff(peaks) > 0.005).sum() == heights


def test_the_exponents_tell_chaos_from_cycles_and_equilibria(lesson):
    chaos, cycle, steady = (dp.lyapunov(each, 2000) for each in panels(lesson, "4.3")[:3])
    assert cycle == approx(0, abs=0.004) and steady < -0.005
    lesson.says("o expoente ronda", chaos, 2, chaos, log(2) / round(chaos, 2))
    assert dp.lyapunov(panels(lesson, "4.7")[0], 2000) == approx(0.024, abs=0.01)


def test_in_chaos_the_predator_falls_below_a_thousandth_of_its_equilibrium(lesson):
    trough = 1e-3
    lesson.says("a menos de um #", trough)
    assert KEYSTONE.set(alpha_21=2).simulate(400)["P"].min() < trough * equilibrium(2)[2]


def test_the_four_fates_with_fear(lesson):
    fearful, models = of(lesson["medo"], "alpha_21 b"), panels(lesson, "4.7")
    lesson.says(
        "(4.5), com agressividade máxima", of(lesson.figure("Figura 4.6").model, "alpha_21")
    )
    lesson.says("b = #, são escolha nossa", fearful[1])
    lesson.asks(fearful)
    lesson.says("agressivos: caos em", [of(each, "alpha_21") for each in models])
    lesson.says("(4.4), com agressividade máxima", of(models[-1], "alpha_21 b"))
    lesson.says("linha vertical marca", fearful)


def test_fear_widens_the_range_and_moves_both_its_ends(lesson):
    step = np.diff(lesson["tentativas"])[0]
    lesson.says("valores de alpha_21 de", step, step, lesson.coded("simulate([0, #])"))
    without, with_fear = lesson["faixas"].values()
    assert without == approx((1.95, 2.651917, 4))
    assert with_fear == approx((2.35, 4.697552, 7))
    b, weak = 1, 2.1
    lesson.says(
        "b = #, a faixa tem mais do #",
        b,
        over((with_fear[2] - with_fear[0]) / (without[2] - without[0])),
    )
    lesson.says("também sobe. Com", weak)
    assert ending(KEYSTONE, alpha_21=weak, b=b) == approx([0, 1, 0], abs=1e-6)
    assert ending(KEYSTONE, alpha_21=5, b=0) == approx([0.25, 0, 0.75], abs=1e-6)


def test_how_much_fear_is_needed(lesson):
    strongest, gain = 8.5, r / m - 1
    says = lesson.exercise("ER.11", alpha_13, r, m, strongest)
    found = [last for *_, last in lesson["faixas"].values()]
    says("Com r =", r, m, r / m, gain, found, 1, strongest, (strongest - r / m) / gain)


def test_more_fear_moves_and_lengthens_the_stable_stretch(lesson):
    def growth(alpha_21, b):
        """Return the leading eigenvalue of (4.4) at coexistence, from its Jacobian by hand."""
        N1 = m / r
        P = brentq(lambda P: 1 - N1 - alpha_12 * (1 - alpha_21 * N1 / (1 + b * P)) - P, 0, 2)
        f = alpha_21 / (1 + b * P)
        slopes = [[-1, -alpha_12, -alpha_13], [-f, -1, N1 * f * b / (1 + b * P)], [r, 0, 0]]
        return np.linalg.eigvals(np.diag([N1, 1 - f * N1, P]) @ slopes).real.max()

    fears = [of(each, "b") for each in corners(lesson.figure("Muito medo"), steps=6)]
    last = np.array([r / m * (1 + b * (1 - m / r)) for b in fears])
    first = [brentq(growth, 2, end - 0.1, args=(b,)) for b, end in zip(fears, last, strict=True)]
    assert (np.diff(first) > 0).all() and (np.diff(last - first) > 0).all()
    assert last.max() < lesson.figure("Muito medo").views[0].xlim[1]
