"""Whatever the parser reads, Python and the browser evaluate alike."""

import json
import math

import numpy as np
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

import dinapop as dp
from dinapop.explorer.assets import bundle
from dinapop.formulas.functions import FUNCTIONS
from dinapop.formulas.parser import parse
from dinapop.formulas.program import Program

SCRIPT = bundle("program")
NAMES = ["N", "K", "r", "tau"]
POINTS = [[2.5, 7.0, 0.3, 1.25], [0.0, 1.0, 2.0, 0.5], [40.0, 0.125, -1.5, 3.0]]
LEAVES = [*NAMES, *NAMES, "τ", "rN", "e", "pi", "0", "1", "2", "0.5", "3.75", "1e-3"]
LAYOUTS = ["{} + {}", "{} - {}", "{}*{}", "{}/{}", "({})^({})", "({})({})", "{} (-{})²"]


def formula(random, depth):
    if depth == 0 or random.random() < 0.2:
        return random.choice(LEAVES)
    if random.random() < 0.6:
        return random.choice(LAYOUTS).format(formula(random, depth - 1), formula(random, depth - 1))
    name = random.choice(list(FUNCTIONS))
    return f"{name}({'; '.join(formula(random, depth - 1) for _ in range(FUNCTIONS[name].arity))})"


@st.composite
def typed(draw):
    """A formula, half the time with one slip of the finger that may leave it readable."""
    random = draw(st.randoms(use_true_random=True))
    text = formula(random, 4)
    place, key = random.randrange(len(text)), random.choice(["", *"()^,.-*/ Nx9'_"])
    return random.choice([text, text[:place] + key + text[place + 1 :]])


@seed(13)
@settings(max_examples=600, deadline=None, database=None)
@given(text=typed())
def test_both_sides_agree_on_what_is_read(engine, text):
    try:
        program = Program([parse(text, NAMES)], NAMES)
    except dp.InputError:
        return
    script = """(text) => {
        const [program, points] = JSON.parse(text);
        return points.map((point) => programModule.compile(program)(point)[0]);
    }"""
    browser = engine.evaluate(script, json.dumps([program.describe(), POINTS]))
    for point, there in zip(POINTS, browser, strict=True):
        (here,) = program.scalars(*point)
        (batched,) = program.arrays(*point)
        # The last digit of exp differs between libraries, and sin(exp(40)) makes it everything.
        (nudged,) = program.arrays(*np.multiply(point, 1 + 1e-14))
        if math.isfinite(here) and not math.isclose(here, nudged, rel_tol=1e-8, abs_tol=1e-8):
            continue
        expected = pytest.approx(here, rel=1e-7, abs=1e-7, nan_ok=True)
        assert (there, batched) == (expected, expected)
