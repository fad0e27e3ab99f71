"""Right answers worked out apart from the keys, as students would type them."""

import math

import pytest
from scipy.optimize import brentq

from dinapop.exercises import exercise


def stream(P, immigration=1, exposed=0.5):
    """Return the crossing of the open chain's two nullclines, as (A, G)."""

    def grazers(A):
        return immigration / (0.3 * math.exp(0.3 * (P - A)) + 0.01 * exposed * P)

    def growth(A):
        return 0.01 + 0.5 * A * (1 - (A / 10) ** 4) - 0.1 * A * exposed * grazers(A)

    A = brentq(growth, 0, 11)
    return A, grazers(A)


FLOOD = stream(0, immigration=2)
RETURN = brentq(lambda P: stream(P, exposed=0.5 / (1 + P))[1] - stream(0)[1], 2, 10)

RIGHT = {
    "ER.9": {
        "diferenca": [
            "(1 - N1 - alpha_12*N2) - (1 - N2 - alpha_21*N1)",
            "N1(alpha_21 - 1) + N2(1 - alpha_12)",
            "N₂ - N₁ + α₂₁N₁ - α₁₂N₂",
            "a21 N1 - a12 N2 + N2 - N1",
            "alpha21*N1 - N1 + N2 - alpha12*N2",
            "(alfa21 - 1)N1 - (alfa_12 - 1)N2",
        ],
        "proporcao": [0.05, "1/20", "0,05", "5%"],
        "desfecho": ["b", "ganha N2", "N₂", "o rival", "ganha a espécie 2", "ganha o rival"],
    },
    "ER.10": {
        "dominante": [0.3, "0,3", "1,2/4"],
        "predador": ["a", "Aumenta", "sobe"],
        "perdida": ["b", "N2", "N_2", "rival"],
        "mortalidade": [4 / 3, "1,33", "m = 4/3", 1.3],
    },
    "ER.11": {
        "predador": ["(r - m)/r", "P = 1 - m/r"],
        "limite": ["(r + b(r - m))/m", "r/m + b*r/m - b", "(1 + b(1 - m/r))/(m/r)"],
        "medo": [1.5, "3/2", "b = 1,5"],
    },
    "ER.12": {
        "emigracao": [0.3 * math.exp(-1.5 + 0.9), "0,165", 0.16, 0.17],
        "larvas": ["5,57", 5.6, "1/0,18", "1/(0,16 + 0,015)", "1/(0,17 + 0,015)"],
        "comidas": [0.0835, "8,3%", "8%", "0,015/0,18"],
    },
    "ER.13": {
        "larvas": [FLOOD[1], "10,1", 10],
        "algas": [FLOOD[0], "1,4"],
        "permanencia": ["c", "cai para metade"],
    },
    "ER.14": {
        "regresso": [RETURN, "5,9", 6],
        "expostas": [stream(2, exposed=0.5 / 3)[1] / 6, "18,4/6", 3],
        "essencial": ["a", "alpha", "α", "a retenção pelas algas"],
    },
    "ER.15": {
        "medo": [30, "30 g"],
        "mortes": [8, "28 - 20"],
        "interacao": [12, "50 - (30 + 8)"],
        "regra": ["b", "multiplicam-se"],
    },
    "ER.16": {"fator": [1.6, "8/5", "160%"], "provas": ["c, d", "d e c", ["c", "d"], "cd"]},
}


def test_every_part_is_covered():
    assert list(RIGHT) == [f"ER.{n}" for n in range(9, 17)]
    assert all(exercise(id).parts == tuple(answers) for id, answers in RIGHT.items())


def test_right_answers_pass(right_answer, assert_passes):
    assert_passes(*right_answer)


@pytest.mark.parametrize(
    ("id", "name", "answer", "said"),
    [
        ("ER.9", "diferenca", "N1 - N2", "ainda não"),
        ("ER.9", "proporcao", "2/0,1", "inverso"),
        ("ER.10", "predador", "diminui", "intuição"),
        ("ER.10", "perdida", "predador", "espécie apanhada"),
        ("ER.11", "limite", "3b + 4", "Deixa ficar"),
        ("ER.11", "medo", 1, "ainda não"),
        ("ER.12", "larvas", 6.07, "são comidas"),
        ("ER.12", "comidas", 8.3, "sinal %"),
        ("ER.13", "larvas", 9.88, "antes de"),
        ("ER.13", "larvas", 19.8, "Ficam?"),
        ("ER.14", "expostas", 18.4, "todas as larvas"),
        ("ER.14", "essencial", "c", "comem tão pouco"),
        ("ER.15", "mortes", 50, "também assustam"),
        ("ER.16", "provas", "c", "Falta ou sobra"),
        ("ER.16", "provas", "b, c e d", "sem medo nenhum"),
    ],
)
def test_wrong_answers_are_told_why(id, name, answer, said, assert_told_why):
    assert_told_why(id, name, answer, said)
