"""The reader of formulas, against arithmetic done in Python and in SymPy."""

import math

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from dinapop.errors import InputError
from dinapop.formulas.latex import latex
from dinapop.formulas.parser import parse
from dinapop.formulas.program import evaluate
from dinapop.formulas.textbook import Notation

VALUES = {"r": 0.7, "N": 3.0, "K": 11.0, "t": 1.3, "b_0": 2.5, "tau": 0.4, "E": 5.0, "I": 6.0}
r, N, K, t, b0, tau, E, _ = VALUES.values()


def value(text):
    return float(evaluate(parse(text, VALUES), VALUES))


@pytest.mark.parametrize(
    "text",
    ["r*N*(1-N/K)", "rN(1 - N/K)", "r N - r N^2/K", "rN − rN²/K", "r·N×[1 – N÷K]",
     "r*N - r/K*N**2", "(K - N)rN/K", "rN{1 - NK⁻¹}", "r.N . (1 - N/K)"],
)  # fmt: skip
def test_forms_of_the_logistic(text):
    assert value(text) == pytest.approx(r * N * (1 - N / K))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0,5", 0.5), (".5", 0.5), ("4,7e21", 4.7e21), ("2E-3", 0.002), ("2E", 2 * E), ("I", 6),
        ("b0 + b_0 + b₀ + b_{0}", 4 * b0), ("rτ", r * tau), ("π", math.pi), ("√N", N**0.5),
        ("ln N + 1", math.log(N) + 1), ("log(N)", math.log(N)), ("log10(1000)", 3),
        ("max(1,5)", 5), ("max(1.5; 1)", 1.5), ("exp(0,5)", math.exp(0.5)),
        ("-N^2", -9), ("2^3^2", 512), ("2^-1", 0.5), ("K - N - 1", 7), ("K/N/2", K / 6),
        ("K/N*2", 2 * K / N), ("K/rN", K / (r * N)), ("K/r N", K / r * N), ("K/2N", K / 6),
        ("N^2K", 9 * K), ("N*-2", -6), ("e^rt", math.exp(r * t)),
        ("Ne^-rt", N * math.exp(-r * t)), ("e^r*t", math.exp(r) * t),
        ("e^-0,2t", math.exp(-0.2 * t)), ("e²t", math.e**2 * t), ("N.2", 6), ("b0.(N).2", 6 * b0),
    ],
)  # fmt: skip
def test_notation_and_precedence(text, expected):
    assert value(text) == pytest.approx(expected)


def test_a_delay_is_read_only_where_allowed():
    assert Notation(VALUES, ["N"]).read("N(t - tau)").op == "delay"
    assert value("N(t - tau)") == pytest.approx(N * (t - tau))
    with pytest.raises(InputError, match="atraso"):
        Notation(VALUES, ["N"]).read("N(t + tau)")


@pytest.mark.parametrize(
    ("text", "said", "place"),
    [
        ("r*(1 - N", "não chega a fechar", 2),
        ("r*N)", "sem ter sido aberto", 3),
        ("r*N +", "acaba a meio", 5),
        ("r*/N", "Falta um número", 2),
        ("1 - N/k", "Querias dizer «K»", 6),
        ("N/KK", "símbolo «KK»", 2),
        ("2 + sqr(N)", "Querias dizer «sqrt»", 4),
        ("N + 2 3", "dois números", 6),
        ("N @ K", "«@»", 2),
        ("N + 1/0", "divide por zero", 4),
        ("N + ln(-1)", "números reais", 4),
    ],
)
def test_an_error_points_at_its_place(text, said, place):
    with pytest.raises(InputError, match=said) as caught:
        parse(text, VALUES)
    *_, line, pointer = str(caught.value).splitlines()
    assert pointer.index("^") - line.index(text) == place


@pytest.mark.parametrize(
    ("text", "limit"),
    [("N+" * 1000 + "N", "2000"), ("(" * 51 + "N" + ")" * 51, "50"), ("-" * 200 + "N", "50"),
     ("N^" * 200 + "N", "50"), ("9^9^9^9", "308"), ("1e999", "308")],
)  # fmt: skip
def test_limits_are_named(text, limit):
    with pytest.raises(InputError, match=limit):
        parse(text, VALUES)


def test_formulas_at_the_limits_are_read():
    assert value("N+" * 999 + "N") == 3000
    assert value("(" * 50 + "N" + ")" * 50) == N


PIECES = [*"rNKte012.,;+-*/^()[]_ ²⁻√τ", "ln", "max", "b0", "1e308", "N(t-"]
PIECES += ["_t", "ₜ", "<", ">=", "mod(", "se(", "K("]


@settings(derandomize=True, max_examples=1500, deadline=None)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_is_read_or_refused(text):
    try:
        tree = Notation(VALUES, ["N"], {"K": {"N"}}).read(text)
    except InputError:
        return
    assert tree.names() <= set(VALUES)
    assert latex(tree)


FORMULAS = st.recursive(
    st.sampled_from([*sp.symbols("r N K b_0"), sp.Integer(2), sp.Rational(3, 7)]),
    lambda inner: st.builds(
        lambda combine, a, b: combine(a, b),
        st.sampled_from(
            [
                lambda a, b: a + b,
                lambda a, b: a - b,
                lambda a, b: a * b,
                lambda a, b: a / (1 + b**2),
                lambda a, b: a * sp.exp(-(b**2)),
                lambda a, b: sp.log(1 + a**2) - sp.sqrt(2 + b**2),
            ]
        ),
        inner,
        inner,
    ),
    max_leaves=6,
)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(FORMULAS)
def test_values_agree_with_sympy(formula):
    expected = float(formula.subs({sp.Symbol(name): each for name, each in VALUES.items()}))
    assert value(str(formula)) == pytest.approx(expected, rel=1e-9, abs=1e-9)


def test_no_name_is_guessed_when_two_are_as_near():
    with pytest.raises(InputError, match="K1, K2") as raised:
        parse("K - N", ["K1", "K2", "N"])
    assert "Querias" not in str(raised.value)
