"""Find the mathematics in a line of a student's working, among arrows and words."""

import re

from dinapop.errors import InputError
from dinapop.exercises.symbols import Symbols

# An arrow, or punctuation that is outside brackets and is not a decimal comma.
_SEPARATOR = re.compile(r"<=+>|=+>|<?-+>|[⇔⟺⇒⟹→↔]|(?:;|,\s)(?![^(]*\))")
_NUMBERING = re.compile(r"^(\(?\d+\)|\d+[.:])\s+(?=[\w(\[=])")
_CONNECTIVE = re.compile(r"^(logo|ent[aã]o|portanto|assim|donde|como|ou seja|isto é)\b", re.I)
_ASIDE = re.compile(r"\s\(([^()=]*)\)\.?$")
_OPENING_WORD = re.compile(r"[^\W\d_]([a-zà-ú]+(?=-se\b)|[a-zà-ú]{3,}(?=\s+[\w(]|[.…]*$))")
_OR = re.compile(r"\sou\s|∨|\\/|(?<=0)\s+[vV]\s|\s[vV]\s+(?=\w+\*?\s*=\s*0$)")
_ZERO = re.compile(r"\s*[^\W\d]\w?\*?\s*=\s*0\s*")


def pieces(line: str, symbols: Symbols) -> list[str]:
    """Return the expressions or equations of a line, in order."""
    text = _NUMBERING.sub("", line.partition("#")[0].rpartition(": ")[2]).strip()
    if (aside := _ASIDE.search(text)) and _is_prose(aside[1], symbols):
        text = text[: aside.start()]
    if text.endswith(":") or _is_prose(text, symbols):
        return []
    found = (_CONNECTIVE.sub("", each.strip()) for each in _SEPARATOR.split(text))
    return [root for each in found if each.strip("=.… ") for root in _roots(each)]


def _is_prose(text: str, symbols: Symbols) -> bool:
    """Tell whether text holds no equation, and opens with a word that is no product of symbols."""
    word = _OPENING_WORD.match(text)
    if not word or "=" in text or _CONNECTIVE.match(text):
        return False
    try:
        symbols.read(f"{word[0]}(1)")
    except InputError:
        return True
    return False


def _roots(text: str) -> list[str]:
    """Of "Y = 0 ou caX = d", keep what is not the trivial root."""
    roots = _OR.split(text)
    return [each for each in roots if not _ZERO.fullmatch(each)] or roots
