"""An answer picked from a list, by letter or in words."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from dinapop.errors import InputError
from dinapop.exercises.part import Mistake
from dinapop.exercises.typed import as_text, fold
from dinapop.exercises.verdict import Mark, Status

_FILLERS = {
    "a", "alinea", "as", "de", "e", "equilibrio", "o", "opcao", "opcoes", "os", "ponto",
    "populacao", "um", "uma",
}  # fmt: skip


def _words(text: str) -> tuple[str, ...]:
    return tuple(w for w in re.findall(r"\w+|[-+<>]", fold(text)) if w not in _FILLERS)


@dataclass(frozen=True)
class Choice:
    """`options` are lettered a, b, c in order; each is its name, then synonyms, joined by |.

    With `several`, the answer is the whole set of right options, separated by commas.
    """

    answer: str
    options: Sequence[str]
    several: bool = False
    mistakes: Sequence[Mistake] = ()

    def mark(self, given: object) -> Mark:
        """Judge text, or a list of texts."""
        items = given if isinstance(given, list | tuple | set) else [given]
        picked = self._picked(as_text(", ".join(as_text(item) for item in items)))
        right = self._picked(self.answer)

        def marked(status: Status, feedback: str = "") -> Mark:
            return Mark(status, feedback, self._listed(sorted(picked)))

        if picked == right:
            return marked("right")
        if len(picked) > 1 and not self.several:
            return marked("wrong", "Escolhe uma só opção.")
        for mistake in self.mistakes:
            known = self._picked(mistake.answer)
            if known == picked or (known <= picked and not known & right):
                return marked("wrong", mistake.feedback)
        return marked("wrong", "Falta ou sobra pelo menos uma opção." if self.several else "")

    def _listed(self, indices: Sequence[int]) -> str:
        return "; ".join(f"{ascii_lowercase[i]}) {self.options[i].split('|')[0]}" for i in indices)

    def _picked(self, text: str) -> set[int]:
        letters = ascii_lowercase[: len(self.options)]
        phrases = {
            _words(phrase): i
            for i, option in enumerate(self.options)
            for phrase in option.split("|")
        }
        spaced = fold(text).split()
        if self.several and len(spaced) > 1 and set(spaced) <= set(letters) - {"e"}:
            text = ", ".join(spaced)
        # An option's own name may hold a comma or an "e", which otherwise part the options.
        if ")" not in text and (whole := _words(text)) and whole in phrases:
            return {phrases[whole]}
        phrases |= {(letter,): i for i, letter in enumerate(letters)}
        picked = set()
        for piece in re.split(r"[,;)\n]|(?<=[\w)])\s+e\s+(?=[\w(])", fold(text)):
            # Only among bare letters are "a" and "e" options rather than small words.
            bare = re.sub(r"opcao|opcoes|alinea|[\s(.]", "", piece)
            if _words(piece) not in phrases and set(bare) <= set(letters):
                picked |= {letters.index(letter) for letter in bare}
                continue
            words = _words(piece)
            while words:
                size = next((n for n in range(len(words), 0, -1) if words[:n] in phrases), 0)
                if not size:
                    raise self._unknown(text)
                picked.add(phrases[words[:size]])
                words = words[size:]
        if not picked:
            raise self._unknown(text)
        return picked

    def _unknown(self, text: str) -> InputError:
        options = self._listed(range(len(self.options)))
        quoted = " ".join(text.split())[:60]
        return InputError(f"Não reconheço «{quoted}». Basta a letra da opção: {options}.")
