"""What is done to the pages once they are written: formulas, references and pictures."""

import base64
import html
import io

import pytest
from bs4 import BeautifulSoup
from PIL import Image

from dinapop.publishing import mathml, pictures, references


def block(tex):
    return rf'<div class="math">\[{html.escape(tex)}\]</div>'


def typeset(page):
    return BeautifulSoup(mathml.typeset(page, pytest.fail), "html.parser")


def texts(page, selector):
    return [each.text for each in page.select(selector)]


def test_a_formula_keeps_its_punctuation_and_its_decimal_comma():
    page = typeset(f"({mathml.pending('x_{1,2} < 0{,}25^2')}), e")
    assert texts(page, "span.math") == ["(x1,2<0,252),"]
    assert texts(page, "mn") == ["1", "2", "0,25", "2"]


@pytest.mark.parametrize(
    ("tex", "rows", "tags"),
    [
        (r"a = 1 \tag{2.1}", [], ["(2.1)"]),
        (r"\begin{equation} a = 1 \label{a} \tag*{[L.1]} \end{equation}", [], ["[L.1]"]),
        (r"\begin{split} a &= 1 \\[2pt] &= \mbox{um} \end{split}", ["a=1", "=um"], []),
        (r"\begin{gather*} a \\ b \nonumber \end{gather*}", ["a", "b"], []),
        (
            r"\begin{align} a &= 1 \tag{1} \\ b &= 2 \tag*{[2]} \end{align}",
            ["a=1(1)", "b=2[2]"],
            ["(1)", "[2]"],
        ),
    ],
)
def test_what_jupyterlab_typesets_is_set_alike(tex, rows, tags):
    page = typeset(block(tex))
    assert (texts(page, "mtr"), texts(page, ".dinapop-tag")) == (rows, tags)
    assert page.select_one("math")["display"] == "block"


def test_only_a_bracket_around_something_tall_may_grow():
    page = typeset(block(r"\left[ \left( a + b \right)^2 \frac{1}{2} \right]"))
    assert texts(page, "mo[stretchy=false]") == ["(", ")"]
    assert texts(page, "msup > *") == ["(a+b)", "2"]


@pytest.mark.parametrize("tex", [r"\fracc{1}{2}", r"\frac{1}{2", r"\left( x", "x^", "a & b"])
def test_a_formula_that_cannot_be_set_is_named(tex):
    for page in (mathml.pending(tex), block(tex)):
        complaints = []
        assert mathml.typeset(page, complaints.append) == page
        assert len(complaints) == 1 and f"«{tex}»" in complaints[0]


def test_dollars_in_html_are_formulas_except_in_code_and_attributes():
    markup = '<th title="$a$">$b &lt; 1$</th><td>5$</td><td>6$ <code>$c$</code></td>'
    assert texts(typeset(mathml.with_dollars_marked(markup)), "math") == ["b<1"]


def site(**bodies):
    """Name each page as folder_page."""
    pages = {
        f"{name.replace('_', '/')}.html": f'<article class="bd-article">{body}</article>'
        for name, body in bodies.items()
    }
    done = references.linked({k: mathml.typeset(v, pytest.fail) for k, v in pages.items()})
    assert references.linked(done) == done
    return [BeautifulSoup(page, "html.parser") for page in done.values()]


def links(page):
    return {link.text: link["href"] for link in page.select("a.dinapop-ref")}


def test_an_equation_is_found_in_its_page_then_its_part_then_the_book():
    first, _, third = site(
        a_1=block(r"x \tag*{[1.1a]}") + block(r"x \tag{2.2}") + block(r"x \tag{3}") + "(2.2) (3)",
        b_1=block(r"x \tag{2.2}"),
        b_2="<p>Por [1.1], [1.1a] e (2.2), mas não [2.2], [1.1b], (3) ou <code>[1.1]</code>.</p>",
    )
    assert links(first) == {"(2.2)": "#equacao-2.2", "(3)": "#equacao-3"}
    assert first.find(id="equacao-2.2").next_sibling.text == "x(2.2)"
    assert links(third) == {
        "[1.1]": "../a/1.html#equacao-1.1a",
        "[1.1a]": "../a/1.html#equacao-1.1a",
        "(2.2)": "1.html#equacao-2.2",
    }
    assert not third.select("code a")


def test_figures_and_exercises_are_linked_but_not_from_their_own_names():
    first, second = site(
        a_1="<p><strong>Figura 1.1.</strong> Uma.</p>"
        '<figure class="dinapop-figure"><figcaption>Figuras 1.2 a 1.4. Três.</figcaption></figure>'
        '<div class="dinapop-explorer"><script>{"title":"Figura 1.10: total"}</script></div>'
        '<h3>Exercício E1.1</h3><form class="dinapop-exercise" id="r" data-id="E1.1"></form>',
        a_2="<p>A Fig. 1.3b, as Figuras 1.1 e 1.10, a Figura 1.5, o E1.1 e o E1.10.</p>"
        "<p>Carrega em <strong>Fig. 1.3a</strong>.</p>"
        '<a href="x">Figura 1.2</a>',
    )
    assert links(first) == {}
    assert links(second) == {
        "Fig. 1.3b": "1.html#figura-1.3",
        "1.1": "1.html#figura-1.1",
        "1.10": "1.html#figura-1.10",
        "E1.1": "1.html#r",
    }
    assert all(first.find(id=link.partition("#")[2]) for link in links(second).values())


def test_a_picture_becomes_a_file_of_known_size(tmp_path):
    png = io.BytesIO()
    Image.new("RGB", (30, 20)).save(png, "PNG")
    page = f'<img src="data:image/png;base64,{base64.b64encode(png.getvalue()).decode()}" alt="A">'
    lazy = pictures.made_lazy(page, "a/b.html", tmp_path)
    picture = BeautifulSoup(lazy, "html.parser").img
    assert (picture["loading"], picture["width"], picture["height"]) == ("lazy", "30", "20")
    assert picture["src"].startswith("../")
    assert (tmp_path / picture["src"][3:]).read_bytes() == png.getvalue()
    assert pictures.made_lazy(lazy, "a/b.html", tmp_path) == lazy
