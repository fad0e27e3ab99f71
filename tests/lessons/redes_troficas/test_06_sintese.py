"""What «Síntese: o medo e a morte» says."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import dinapop as dp

from ..precision import about, over
from ..readings import ending, of, settled
from ..sliders import corners, ranges


def test_four_of_the_six_models_have_a_hump(lesson):
    humps = set()
    for panel in lesson["paineis"]:
        lines = [each for each in panel.layers if isinstance(each, dp.Line)]
        P, consumers = lines[0].x, np.fmax.reduce([each.y for each in lines])
        if P[np.nanargmax(consumers)] > P.min():
            humps.add(panel.title.split()[0][1:-1])
    assert humps == {"3.13", "2.1", "2.10", "5.5"}


def test_without_any_trait_the_mean_consumer_rises(lesson):
    assert (np.diff(lesson["medias"]) > 0).all()


@pytest.mark.parametrize(
    ("values", "gains"),
    [
        ({"P": 2.7}, True),
        ({"P": 3}, False),
        ({"P": 0.2, "alpha": 0.05}, False),
        ({"P": 0.2, "K": 30}, False),
    ],
)
def test_the_consumer_gains_where_production_is_above_pressure(lesson, values, gains):
    model = lesson["tanque"].set(**values)
    (R, C), (_, alone) = ending(model), ending(model, P=0)
    production, pressure = (model.evaluate(each, R=R) for each in lesson["forcas"].values())
    assert C / alone == approx(production / pressure)
    assert (alone < C) == gains


def test_where_production_meets_pressure(lesson):
    model = lesson["tanque"]
    lesson.says("da Figura 3.3, com", of(model, "K"))

    def forces(P):
        R = of(model, "exp(alpha*P)*(m_C+lambda_P*P)/(e_C*lambda_C)", P=P)
        return [float(model.evaluate(each, R=R, P=P)) for each in lesson["forcas"].values()]

    for force in forces(0):
        lesson.says("partem ambas de", force)
    lesson.says("por cima até perto de", brentq(lambda P: np.subtract(*forces(P)), 1, 5))


def test_the_factorial_experiment(lesson):
    names = "controlo", "só medo", "só mortes", "ambos"
    control, fear, _, both = tanks = [lesson["colheita"][name] for name in names]
    R = np.array([8, 8 * np.exp(0.6), 23, 23 * np.exp(0.6)])
    C = 20 * (1 - R / 80) * np.exp([0, 0.6, 0, 0.6])
    assert [each.final["R"] for each in tanks] == approx(R)
    assert [each.final["C"] for each in tanks] == approx(C)
    assert (fear["R"][0] - 8) / (both["R"][0] - 8) > 0.85
    assert of(lesson["tanque"], "R C") == approx([R[0], C[0]])
    lesson.says("equilíbrio sem predadores,", R[0], C[0])
    lesson.says("t = #, o medo parece", control.t[0], R[2], R[1])
    _, scared, killed, together = R - R[0]
    lesson.says("o medo acrescenta", scared, killed, scared + killed, together)
    lesson.says("multiplica o recurso por", R[1:] / R[0])
    lesson.says("à solta há", C[3], C[0], about(C[2]), C[1])


def test_reading_an_experiment(lesson):
    control, fear, deaths, both = 20, 50, 28, 70
    says = lesson.exercise("ER.15", control, fear, deaths, both)
    says("o medo vale", [(each, control, each - control) for each in (fear, deaths, both)])
    apart = fear + deaths - 2 * control
    says("ou seja, mais", both - control - apart, apart)
    scared, killed = fear / control, deaths / control
    says("as algas por", fear, control, scared, deaths, control, killed)
    says("Ora", control, scared, killed, control * scared * killed)
    says("atribuísse os", both - control)
    says("mais de # vezes", over((both - control) / (deaths - control)))


def test_production_over_pressure(lesson):
    production, pressure = 0.8, 0.5
    says = lesson.exercise("ER.16", 100 * production, 100 * pressure)
    says("multiplicados por", production, pressure, production / pressure)


def test_an_open_chain_gains_consumers_without_overexploitation(lesson):
    model = dp.models.open_chain_flexible.set(I_G=0.25)
    without, one = (settled(model.set(P=P)) for P in (0, 1))
    best = of(model, "K/(1+n)^(1/n)")
    lesson.says("Figura 5.8, põe", of(model, "I_G"), without["A"], best, without["G"], one["G"])


def test_without_flight_the_rise_never_ends(lesson):
    model, many = dp.models.open_chain_flexible.set(gamma=0), 15
    grazers = [settled(model.set(P=P))["G"] for P in (0, 1, many, 100, 1000)]
    lesson.says("sobem sempre: são", grazers[:3], many)
    assert (np.diff(grazers) > 0).all()
    assert grazers[-1] == approx(of(model, "I_G/(e_G0*exp(-alpha*K)+c*g_e0)"), rel=0.01)


def test_in_a_closed_chain_more_consumers_need_more_production(lesson):
    figure, gains = lesson.figure("Pouco medo"), 0
    for model in corners(figure):
        alone, hunted = (settled(model.set(P=P)) for P in (0, 1))
        if hunted["C"] > alone["C"]:
            gains += 1
            assert of(model, "R*(1-R/K)", **hunted) > of(model, "R*(1-R/K)", **alone)
        assert settled(model.set(P=100))["C"] == 0
    assert gains
    timid = figure.button("Pouco medo").set(lambda_P=ranges(figure)["lambda_P"][0])
    assert settled(timid.set(P=0.2))["C"] > settled(timid.set(P=0))["C"]


def test_the_effects_multiply_for_as_long_as_there_are_consumers(lesson):
    figure = lesson.figure("tratamentos")
    for model in corners(figure, steps=3):
        both, fear, deaths, control = (
            settled(model.set(**each))["R"] for each in lesson["tratamentos"].values()
        )
        assert both == approx(min(fear * deaths / control, of(model, "K")))
    assert settled(figure.model.set(P=ranges(figure)["P"][1]))["C"] == 0
