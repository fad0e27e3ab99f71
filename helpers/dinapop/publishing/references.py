"""Make each mention of an equation, a figure or an exercise a link to it, across the site."""

import html
import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from urllib.parse import quote

_NUMBER = r"(?:[A-Z]+\.)?\d+(?:\.\d+)?"
_ARTICLE = re.compile(r'(?<=<article class="bd-article">).*(?=</article>)', re.DOTALL)
_OURS = re.compile(
    r'<a class="dinapop-ref"[^>]*>(.*?)</a>|<span class="dinapop-target"[^>]*></span>'
)

_EQUATION = re.compile(r'<div class="math.*?</div>((?:<span class="dinapop-tag".*?</span>)*)</div>')
_FORM = re.compile(r'<form class="dinapop-exercise" id="([^"]*)"[^>]* data-id="([^"]*)"')
_CAPTION = rf"Figuras? ({_NUMBER}(?:(?:, | e | a ){_NUMBER})*)[.:](?!\d)"
_FIGURE = re.compile(
    rf"<p><strong>{_CAPTION}"
    r'|<figure class="dinapop-figure.*?</figure>|<div class="dinapop-explorer.*?</script>',
    re.DOTALL,
)
_TITLE = re.compile(rf'(?:<p><strong>|<figcaption[^>]*>|alt="|"title":"){_CAPTION}')

# Where no link goes: in other links and controls, headings, code, formulas, a figure's name,
# and a button's name, which the text gives in bold.
_UNTOUCHED = (
    r"<(?P<tag>a|button|summary|textarea|h[1-6]|script|style|template|pre|code|math|svg)\b"
    r'.*?</(?P=tag)>|<label class="dinapop-option".*?</label>|<span class="dinapop-tag".*?</span>'
    r"|<strong>Fig\.[^<]*</strong>"
    rf"|(?:<p><strong>|<figcaption[^>]*>){_CAPTION}|<!--.*?-->|<[^>]*>"
)
_MENTION = re.compile(
    rf"(?:{_UNTOUCHED})+"
    rf"|(?P<figures>\bFig(?:uras|s\.)\s{_NUMBER}[a-z]?(?:(?:, | e | a ){_NUMBER}[a-z]?)*\b)"
    rf"|(?P<figure>\bFig(?:ura|\.)\s(?P<number>{_NUMBER})[a-z]?\b)"
    rf"|(?P<equation>\[{_NUMBER}[a-z]?\]|\({_NUMBER}[a-z]?\))"
    r"|(?P<exercise>\b[A-Z]\w*\.\w+)",
    re.DOTALL,
)

_Places = Mapping[str, list[tuple[str, str]]]
"""For each name, such as "[13.7]", "Figura 2.1" or "E18.3": its pages, and its id in each."""


def linked(pages: Mapping[str, str]) -> dict[str, str]:
    """Take and return the HTML of each page by its path, in reading order."""
    places: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
    anchored = {}
    for path, page in pages.items():
        page = _OURS.sub(r"\1", page)  # An earlier build's, in a page that was not written again.
        ids: dict[str, int] = {}
        for position, name, identifier in _targets(page):
            places[name].append((path, identifier))
            ids.setdefault(identifier, position)
        for identifier, position in sorted(ids.items(), key=lambda pair: -pair[1]):
            anchor = f'<span class="dinapop-target" id="{identifier}"></span>'
            page = page[:position] + anchor + page[position:]
        for identifier, name in _FORM.findall(page):
            places[name].append((path, identifier))
        anchored[path] = page
    return {path: _with_links(page, path, places) for path, page in anchored.items()}


def _targets(page: str) -> Iterator[tuple[int, str, str]]:
    """Yield where each equation and figure starts, its name, and an id for it."""
    for equation in _EQUATION.finditer(page):
        for label in re.findall(">([^<]+)</span>", equation[1]):
            identifier = "equacao-" + re.sub(r"[^\w.]", "", html.unescape(label))
            yield equation.start(), label, identifier
            # [18.1] stands for [18.1a] and [18.1b].
            yield equation.start(), re.sub(r"(?<=\d)[a-z](?=.$)", "", label), identifier
    for figure in _FIGURE.finditer(page):
        for numbers in _TITLE.findall(figure[0]):
            for number in _spelled_out(numbers):
                yield figure.start(), f"Figura {number}", f"figura-{number}"


def _spelled_out(numbers: str) -> Iterator[str]:
    """Give 3.5, 3.6 and 3.7 for "3.5 a 3.7"."""
    yield from re.findall(_NUMBER, numbers)
    for chapter, first, last in re.findall(r"((?:\w+\.)?)(\d{1,3}) a \1(\d{1,3})\b", numbers):
        yield from (f"{chapter}{each}" for each in range(int(first) + 1, int(last)))


def _with_links(page: str, path: str, places: _Places) -> str:
    folder = posixpath.dirname(path)

    def link(words: str, name: str) -> str:
        """Go to this page's, or else this part's, or else the book's first of that name."""
        found = places.get(name, [])
        near = [place for place in found if posixpath.dirname(place[0]) == folder]
        # A number with no chapter, as in "Figura 2", means nothing outside its part.
        choices = [place for place in near if place[0] == path] + near + found * ("." in name)
        if not choices:
            return words
        target, identifier = choices[0]
        address = "" if target == path else quote(posixpath.relpath(target, folder or "."))
        return f'<a class="dinapop-ref" href="{address}#{identifier}">{words}</a>'

    def replace(mention: re.Match[str]) -> str:
        if mention["figures"]:
            each = rf"({_NUMBER})[a-z]?"
            return re.sub(each, lambda one: link(one[0], f"Figura {one[1]}"), mention[0])
        if mention["figure"]:
            return link(mention[0], f"Figura {mention['number']}")
        if mention["equation"] or mention["exercise"]:
            return link(mention[0], mention[0])
        return mention[0]

    return _ARTICLE.sub(lambda article: _MENTION.sub(replace, article[0]), page)
