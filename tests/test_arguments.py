"""A call with the wrong arguments is explained in Portuguese."""

import copy

import pytest

import dinapop as dp
from dinapop.models import logistic

TABLE = {"dia": [0, 1, 2, 3, 4], "N": [2, 4, 7, 9, 10]}


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: dp.fit(logistic, TABLE), "Em fit.*falta indicar «time»"),
        (lambda: dp.fit(logistic, TABLE, "dia", error="normal"), "Querias dizer «errors»"),
        (lambda: dp.fit(logistic, TABLE, "dia", time="dia"), "«time» aparece duas vezes"),
        (lambda: dp.fit(logistic, TABLE, "dia", "N", "normal"), "valores a mais"),
        (lambda: dp.sweep(logistic, times=5, r=[1]), "sem «times=»"),
        (lambda: dp.TimeSeries(titel="A"), "Em TimeSeries.*Querias dizer «title»"),
        (lambda: dp.Label(1, 2), "falta indicar «text»"),
        (lambda: dp.Parameter(1, rang=(0, 2)), "Querias dizer «range»"),
    ],
)
def test_the_fault_is_named(call, said):
    with pytest.raises(dp.InputError, match=said):
        call()


def test_checked_classes_can_be_copied():
    assert copy.deepcopy(dp.Label(1, 2, "A")) == dp.Label(1, 2, "A")
