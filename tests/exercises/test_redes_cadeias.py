"""ER.1 to ER.8, answered apart from the keys, as students would type them."""

import pytest

from dinapop.exercises import exercise

RIGHT = {
    "ER.1": {
        "lontras": [
            "b",
            "densidade",
            "indireto mediado pela densidade",
            "efeito indireto mediado pela densidade",
            "indirecto mediado pela densidade",
        ],
        "cheiro": [
            "C)",
            "traço",
            "indireto mediado por traço",
            "efeito indireto mediado por traço",
        ],
        "joaninhas": ["a", "É um efeito direto"],
        "prova": ["c", "trutas presas"],
    },
    "ER.2": {
        "equilibrio": ["K - KafC/r", "R* = K(r - a f C)/r", "R = K(1-afC/r)"],
        "atividade": [0.4, "f = 0,4", "2/5", "40%"],
        "medo": ["0,46", 0.458, "-ln(0,4)/2"],
        "retirar": [12, "12 gafanhotos"],
    },
    "ER.3": {
        "pico": ["K/2 - 1/(2aTh)", "R = (a T_h K - 1)/(2 a T_h)"],
        "melhor": ["2/3", "P = 0,67"],
        "extincao": [1, "P = 1"],
    },
    "ER.4": {
        "esforco": ["(BR/(3P))^0,5", "C = sqrt(BR/3P)", "C_opt = sqrt(B*R)/sqrt(3*P)"],
        "fator": [0.5, "1/2"],
        "linear": ["c", "o máximo possível"],
    },
    "ER.5": {
        "melhor": ["(BK)²/(16D)", "P = (BK/4)^2/D"],
        "extincao": ["B²K²/4D", "P = (B*K/2)^2/D"],
        "predacao": ["D", "B^2*4D/(4B^2)"],
    },
    "ER.6": {
        "dois": [12, "K = 12"],
        "tres": [30, "12/0,4"],
        "mortalidade": ["0,1", "m_P = 0,10"],
        "adubo": ["b", "o consumidor", "só o consumidor", "gafanhotos"],
    },
    "ER.7": {
        "consumidor": ["m_P/(e_P*lambda_P*exp(-beta*P))", "C = m_P e^(βP)/(e_P λ_P)"],
        "recurso": [
            "(m_C + lambda_P*P*e^(-beta*P))/(e_C*lambda_C*e^(-alpha*P))",
            "(m_C + lambda_P*P*e^(-beta*P))/(e_C*lambda_C*e^(-alfa*P))",
        ],
        "decide": ["b", "beta", "β"],
    },
    "ER.8": {
        "consumidor": ["(e_C/m_C) rR(1 - R/K)", "C = r e_C R (K - R)/(K m_C)"],
        "melhor": ["4,4", "4 ln(3)"],
        "pobre": [16, "K = 16"],
    },
}


def test_every_part_is_covered():
    for id in (f"ER.{n}" for n in range(1, 9)):
        assert set(RIGHT[id]) == set(exercise(id).parts)


def test_right_answers_pass(right_answer, assert_passes):
    assert_passes(*right_answer)


@pytest.mark.parametrize(
    ("id", "name", "answer", "said"),
    [
        ("ER.1", "lontras", "indireto", "Não reconheço"),
        ("ER.1", "cheiro", "b e c", "uma só"),
        ("ER.2", "atividade", "60%", "perdida"),
        ("ER.2", "medo", "0,916", "Quantas aranhas"),
        ("ER.2", "retirar", 8, "os que ficam"),
        ("ER.3", "melhor", "0,91", "lago da lição"),
        ("ER.3", "extincao", "1,12", "lago da lição"),
        ("ER.4", "esforco", "BR/2P", "ótimo com o risco"),
        ("ER.5", "melhor", "0,0625", "fórmula geral"),
        ("ER.6", "tres", "26,7", "valor da lição"),
        ("ER.6", "adubo", "a, c", "Quantos níveis"),
        ("ER.7", "consumidor", "m_P e^(-beta P)/(e_P lambda_P)", "sinal do expoente"),
        ("ER.8", "melhor", 8, "pico da figura"),
    ],
)
def test_wrong_answers_are_told_why(id, name, answer, said, assert_told_why):
    assert_told_why(id, name, answer, said)
