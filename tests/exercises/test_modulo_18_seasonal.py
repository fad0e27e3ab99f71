"""Right answers worked out apart from the keys, as students would type them."""

import math

import pytest

from dinapop.exercises import exercise
from dinapop.exercises.keys.modulo_18_seasonal import EXERCISES

RIGHT = {
    "E18.8": {
        "passos_y": [
            "X = RXe^(-aY) \n 1/R = e^(-aY) \n -ln R = -aY \n Y = ln(R)/a",
            "X* = R X* exp(-a Y*) <=> e^(aY*) = R <=> Y* = (ln R)/a",
        ],
        "escapam": ["1/R", "R^-1", "G = 1/R", "e^(-ln(R))"],
        "passos_x": [
            "Y = CX(1 - e^(-aY)) \n ln(R)/a = CX(R-1)/R \n X = R ln(R)/((R-1)aC)",
            [
                "Y = C*X*(1 - exp(-a*Y))",
                "ln(R)/a = C X (1 - e^(-ln(R)))",
                "X = ln(R)/(aC(1 - 1/R))",
                "X = R*ln(R)/(a*C*(R - 1))",
            ],
        ],
    },
    "E18.9": {
        "parasitoide": ["(r/a)(1 - X/K)", "Y* = r(K - X*)/(aK)", "r/a - rX/(aK)"],
        "hospedeiro": ["Y/(C - C exp(-aY))", "X = Y e^(aY)/(C(e^(aY) - 1))"],
        "obstaculo": ["b", "B)"],
        "capacidade": [37.4, "37,37", "K = 37,5", 37],
    },
    "E18.10": {
        "picos": ["c", "depois"],
        "lotka_volterra": ["a", "neutras"],
        "nicholson_bailey": ["b", "Divergentes"],
        "presa_regulada": ["c", "convergentes"],
        "conflito": [1 / 3, "1/3", "0,33"],
        "volterra": [2, "0,2/0,1"],
        "enriquecimento": ["b e c", "cb", ["b", "c"]],
    },
    "E18.19": {
        "resposta": ["aX", "g = X*a", "g(X, Y) = a X_t"],
        "sem_presas": ["Y0 e^(-d t)", "Y(t) = Y_0 exp(-dt)", "Y0/e^(d*t)"],
        "forma": ["b", "exponencial decrescente"],
        "conversao": ["b, d", "d e b"],
    },
    "E18.20": {
        "por_predador": ["X(1 - exp(-aY))/Y", "(X_t - X_t e^(-a Y_t))/Y_t"],
        "passos": [
            "c(Na/Y - b)Y = c(Na - bY) = c(X(1 - e^(-aY)) - bY)",
            "c(N_a/Y - b)Y \n c(X(1 - e^(-aY))/Y - b)Y \n c[X(1 - e^(-aY)) - bY]",
            "Y_{t+1} = c (Na/Y_t - b) Y_t = c Na - c b Y_t = c (X_t (1 - e^(-a Y_t)) - b Y_t)",
        ],
        "sem_minimo": ["b", "nicholson-bailey"],
    },
    "E18.28": {
        "encontros": [300, "300 encontros"],
        "parasitoides": ["155,4", 155, 200 * -math.expm1(-1.5)],
        "hospedeiros": ["133,9", 134, "600*exp(-1,5)"],
        "necessarios": [60, "59,9", "-ln(0,05)/0,05"],
    },
    "E18.29": {
        "q_minimo": [0.45, "0,46", "q = 0,48"],
        "q_maximo": [0.78, "0,8"],
        "promessa": ["c", "violentas"],
    },
    "E18.30": {
        "presa": ["d/(ac - a d Th)", "X* = (d/c)/(a(1 - T_h d/c))"],
        "k_minimo": [2000, "K = 2000"],
        "k_hopf": [4667, 4700, "14000/3"],
    },
}


def test_every_part_is_covered():
    parts = {each.id: each.parts for each in EXERCISES}
    assert parts == {id: tuple(answers) for id, answers in RIGHT.items()}


def test_right_answers_pass(right_answer, assert_passes):
    assert_passes(*right_answer)


@pytest.mark.parametrize(
    ("id", "name", "answer", "said"),
    [
        ("E18.8", "passos_y", "X = RXe^(-aY) \n Y = ln(R)/a", "Falta mostrar"),
        ("E18.8", "passos_y", "X = RXe^(-aY) \n Y = R/a", "logaritmo"),
        ("E18.8", "escapam", "e^(-aY)", "usando apenas"),
        ("E18.8", "passos_x", "Y = CX(1-e^(-aY)) \n X = R ln(R)/((R-1)aC)", "Falta mostrar"),
        ("E18.8", "passos_x", "Y = CX(1-e^(-aY)) \n X = ln(R)/(aC(1-R))", "negativo"),
        ("E18.9", "parasitoide", "ln(r)/a", "ainda não"),
        ("E18.9", "capacidade", 18.7, "metade"),
        ("E18.9", "capacidade", 36, "ainda não"),
        ("E18.10", "conflito", "0,3", "duas casas"),
        ("E18.10", "volterra", 1.6, "Só um"),
        ("E18.10", "enriquecimento", "b, c, d", "atraso"),
        ("E18.19", "resposta", "aXY", "um só"),
        ("E18.19", "conversao", "b", "Falta ou sobra"),
        ("E18.20", "por_predador", "Na/Y", "usando apenas"),
        ("E18.20", "passos", "c(Na/Y - b)Y = c(X(1 - e^(-aY)) - bY)", "Falta mostrar"),
        ("E18.20", "passos", "c(Na/Y - b)Y = c(X(1 - e^(-aY)) - b)", "multiplica também"),
        ("E18.19", "sem_presas", "Y0(1-d)^t", "contínuo"),
        ("E18.28", "hospedeiros", 132, "arredondes"),
        ("E18.28", "necessarios", 19, "repetido"),
        ("E18.30", "presa", "d/a(c-dTh)", "parênteses"),
        ("E18.29", "q_minimo", 0.4, "sobe"),
        ("E18.30", "k_hopf", 3000, "mais lento"),
    ],
)
def test_wrong_answers_are_told_why(id, name, answer, said, assert_told_why):
    assert_told_why(id, name, answer, said)


def test_isolating_first_and_substituting_afterwards_is_a_derivation_too():
    start, goal = "Y = C X (1 - e^(-a Y))", "X = R ln(R)/((R - 1) a C)"
    isolated, substituted = "X = Y/(C (1 - e^(-a Y)))", "X = (ln(R)/a)/(C (1 - 1/R))"
    part = exercise("E18.8").key["passos_x"]
    assert part.mark([start, isolated, substituted, goal]).status == "right"
    assert part.mark([start, substituted, goal]).status == "wrong"
