"""What «Primeiros passos» says."""

from ..precision import given
from ..readings import ending, of


def test_the_rabbits(lesson):
    model = lesson.figure("Ilha grande").model
    lesson.says("Soltam-se", of(model, "N"))
    lesson.says("patamar continua nos", ending(lesson.button("Reprodução rápida")))
    says = lesson.exercise("EL.1")
    says("estabiliza em", ending(lesson.button("Ilha grande")))


def test_the_notation_for_powers_of_ten(lesson):
    lesson.says("um número como", given(3e8))
