"""Numbers and labels are written alike in Python and in the browser."""

import itertools
import json
import math

import pytest

from dinapop.explorer.assets import bundle
from dinapop.text import INDEX, number

SCRIPT = bundle("format")


def test_the_same_indices_are_lowered(engine):
    labels = ["c_pa e num_lebres", *map("".join, itertools.product("aéα1₁_, ", repeat=4))]
    labels += [f"x_{label}" for label in labels]
    there = engine.evaluate(
        "(text) => JSON.stringify(text.split('|').map(formatModule.labelParts))", "|".join(labels)
    )
    assert json.loads(there)[0] == ["c", "pa", " e num_lebres"]
    assert json.loads(there) == [INDEX.split(label) for label in labels]


@pytest.mark.parametrize("digits", [2, 4, 6])
def test_numbers_are_written_alike(engine, digits):
    sizes = itertools.product([1, -1, 1.2345678, 9.9999996, -4.0711], range(-9, 23))
    values = [0.0, math.inf, -math.inf, math.nan, *(m * 10.0**power for m, power in sizes)]
    script = "([values, digits]) => values.map((each) => formatModule.number(each, digits))"
    assert engine.evaluate(script, [values, digits]) == [number(v, digits) for v in values]
