"""A lattice in the browser: the same numbers as Python, its two pictures, and its controls."""

import json
import re
from unittest import mock

import numpy as np
import pytest
from playwright.sync_api import expect
from pytest import approx

import dinapop as dp
from dinapop.explorer.assets import bundle
from dinapop.figures import figure

from .explorers import pixel_of, press, ready, show, tool, type_value

SCRIPT = bundle("lattice")
RUN = """([spec, generations]) => {
  const lattice = new latticeModule.Lattice(spec, spec.values), states = [];
  while (lattice.t < generations && !lattice.failure) {
    for (const _ of lattice.step());
    states.push(lattice.x.map((cells) => [...cells]));
  }
  return JSON.stringify([states, lattice.failure ?? null]);
}"""
PIXEL = """(canvas, {x, y}) => [...canvas.getContext("2d").getImageData(x, y, 1, 1).data]"""
WASPS = dp.models.nicholson_bailey
CORNER = {"X": {(2, 0): 25}, "Y": {(2, 0): 10}}
GROWTH = dp.Model.discrete({"N": "R*N"}, {"R": dp.Parameter(1, (0, 3))}, {"N": 5})
# Only + − × ÷, which every machine rounds alike. It is chaotic, so one wrong bit would grow.
EVENTFUL = dp.Model.discrete(
    {"N": "r*N*(1 - N[t - 1]/K) + mod(t, 3) - z", "M": "3.9*M*(1 - M)", "z": "z/2 - N*M/(N + M)"},
    {"r": 2.1, "K": 50},
    {"N": 5, "M": 0.3, "z": 1},
    pulses={"0": {"N": "N + 1"}, "4, 7, ...": {"N": "N/2"}, "N > 35": {"N": "N - 40"}},
    real=["z"],
)


@pytest.fixture(scope="module")
def run(engine):
    def in_browser(grid, generations=None):
        explorer = dp.explore(grid)
        explorer.close()
        arguments = json.dumps([explorer._spec, generations or grid.t[-1]])
        states, failure = json.loads(
            engine.evaluate(f"text => ({RUN})(JSON.parse(text))", arguments)
        )
        return failure or np.swapaxes(states, 0, 1).reshape(-1, *grid[grid.model.states[0]].shape)

    return in_browser


@pytest.fixture
def calm(page):
    page.emulate_media(reduced_motion="reduce")
    return page


def densities(grid):
    return np.array([grid[name] for name in grid.model.states])


def generation(page):
    texts = page.evaluate("written.filter(text => text.startsWith('geração')).slice(-1)")
    return int(texts[0].split()[1])


def the_map(page):
    """Drawn again without its heading, which `pixel_of` would take for the next picture's ticks."""
    canvas = page.locator("canvas").first
    canvas.evaluate("""canvas => {
      const context = canvas.getContext("2d"), write = context.fillText.bind(context);
      context.fillText = (text, x, y) => text.startsWith("geração") || write(text, x, y);
      canvas.ticks = [];
    }""")
    press(page, "Repor")
    return canvas


def table(page):
    """The saved table's columns, by name."""
    with page.expect_download() as download:
        tool(page, "CSV").click()
    lines = download.value.path().read_text(encoding="utf-8-sig").splitlines()
    columns = zip(*(line.replace('"', "").split(";") for line in lines), strict=True)
    return {
        name: [float(cell.replace(",", ".")) for cell in cells if re.match(r"\d", cell)]
        for name, *cells in columns
    }


@pytest.mark.parametrize("edges", ["absorbing", "wrap"])
@pytest.mark.parametrize("shape", [(4, 7), (1, 3), (2, 1)])
def test_the_browser_has_pythons_numbers_to_the_last_bit(run, edges, shape):
    table = np.random.default_rng(1).random(shape)
    start = {"N": 40 * table, "M": table[::-1], "z": -2}
    grid = dp.lattice(EVENTFUL, 230, start, {"N": 0.3, "M": 0.07}, edges)
    assert (run(grid) == densities(grid)).all()


@pytest.mark.parametrize("shares", [(1, 0.89), (0.2, 0.89), (0.05, 1)])
def test_the_three_patterns_differ_only_by_the_rounding_of_exp(run, shares):
    grid = dp.lattice(WASPS, 30, CORNER, dict(zip("XY", shares, strict=True)), size=(30, 35))
    np.testing.assert_allclose(run(grid), densities(grid), rtol=1e-10)


def test_fuzzy_rules_run_in_each_cell(run):
    terms = {"baixa": (0, 0, 1), "alta": (0, 1, 1)}
    table = "baixa alta\n baixa baixa alta\n alta alta baixa"
    rules = dp.FuzzyRules(table, {"X": terms, "Y": terms}, {"u": terms})
    equations = {"X": "u", "Y": "X*Y"}
    model = dp.Model.discrete(equations, initial={"X": 0, "Y": 0.9}, where=rules)
    start = [[0.1, 0.8, 0.4], [0.95, 0, 0.3]]
    grid = dp.lattice(model, 5, {"X": start}, {"Y": 0.5})
    assert grid["X"][1, 0, 1] == approx(model.set(X=0.8).simulate(1).final["X"])
    np.testing.assert_allclose(run(grid), densities(grid), rtol=1e-10)


def test_the_browser_fails_where_python_does(run):
    grid = dp.lattice(GROWTH.extend({"N": "N^2"}), 1, {"N": [[1, 10]]})
    assert run(grid, 20) == "N cresce sem limite: a população explode em t = 9."


def test_both_pictures_put_each_cell_in_its_place_and_shade(calm):
    """The mean is 2, so the full colour is at 5."""
    start = np.array([[0, 1, 0, 0], [0, 0, 0, 19], [4, 0, 0, 0]])
    grid, shades = dp.lattice(GROWTH, 3, {"N": start}), np.minimum(start / 5, 1)
    with mock.patch.object(figure, "picture_of") as picture_of:
        still = dp.plot(grid)
    (image,), (line,) = (
        getattr(call.args[0].axes[0], kind)
        for call, kind in zip(picture_of.call_args_list, ("images", "lines"), strict=True)
    )
    assert np.asarray(image.get_array())[..., 3] == approx(shades)
    assert list(image.get_extent()) == [-0.5, 3.5, -0.5, 2.5]
    assert line.get_xydata().tolist() == [[t, 24] for t in range(4)]
    assert "N: 0 a 5 ou mais" in repr(still)

    show(calm, grid)
    canvas = the_map(calm)
    expect(calm.locator(".dinapop-legend").first).to_have_text("N: 0 a 5 ou mais")
    for (row, column), shade in np.ndenumerate(shades):
        *color, alpha = canvas.evaluate(PIXEL, pixel_of(canvas, column, row))
        assert alpha == approx(255 * shade, abs=1)
        assert not shade or color == approx([0x00, 0x72, 0xB2], abs=4)
    across, up = pixel_of(canvas, np.array([0, 1]), np.array([1, 0])).values()
    assert np.diff(across) == approx(np.diff(up))
    canvas.hover(position=pixel_of(canvas, 3, 1))
    expect(calm.locator(".dinapop-reading").first).to_have_text("linha 1, coluna 3N = 19")
    saved = table(calm)
    assert saved["geração 3 · N"] == start.ravel().tolist() and saved["linha"][4] == 1
    assert saved["N · total na grelha"] == [24] * 4


def test_a_slider_redoes_a_run_at_rest_and_acts_from_then_on_once_it_has_moved(calm):
    show(calm, dp.lattice(GROWTH, 3, dispersal={"N": 0}, size=dp.Parameter(2, (1, 9))))
    calm.wait_for_timeout(300)
    assert generation(calm) == 3
    type_value(calm, "R", "2")
    press(calm, "+1:")
    type_value(calm, "R", "3")
    type_value(calm, "μ_N", "0,8")
    press(calm, "+1:")
    assert table(calm)["N · total na grelha"] == [20, 40, 80, 160, 320, 480]
    press(calm, "+100")
    assert generation(calm) == 105
    type_value(calm, "L", "1")
    assert table(calm)["N · total na grelha"] == approx([5, 3, 1.8, 1.08])
    press(calm, "Recomeçar")
    assert generation(calm) == 0
    for side in ("2,5", "100000"):
        type_value(calm, "L", side)
        expect(calm.get_by_role("status")).to_contain_text("número inteiro, de 1 a 128")
    press(calm, "Repor")
    assert table(calm)["N · total na grelha"] == [20] * 4


def test_a_click_or_the_keyboard_releases_animals_in_one_cell(calm):
    pair = GROWTH.extend({"M": "M"}, initial={"M": 2})
    show(calm, dp.lattice(pair, 1, {"N": 0, "M": 0}, size=(3, 5)))
    canvas = the_map(calm)
    canvas.click(position=pixel_of(canvas, 4, 0))
    calm.get_by_label("soltar").select_option("M (2)")
    for key in ("ArrowUp", "ArrowUp", "ArrowLeft", "Enter", "Enter"):
        canvas.press(key)
    ready(calm)
    expect(calm.locator(".dinapop-reading").first).to_have_text("linha 2, coluna 1N = 0M = 4")
    calm.get_by_label("soltar").select_option("nada (só ler)")
    canvas.click(position=pixel_of(canvas, 2, 1))
    expect(calm.locator(".dinapop-reading").first).to_have_text("linha 1, coluna 2N = 0M = 0")
    press(calm, "+1:")
    saved = table(calm)
    assert np.reshape(saved["geração 2 · M"], (3, 5)).tolist() == [
        [0, 0, 0, 0, 2],
        [0, 0, 0, 0, 0],
        [0, 4, 0, 0, 0],
    ]
    assert saved["N"] == [0, 5, 5]


def test_it_runs_only_while_playing_and_on_screen(page):
    def rests():
        page.wait_for_timeout(300)
        before = generation(page)
        page.wait_for_timeout(400)
        return generation(page) == before

    def reaches(t):
        page.wait_for_function("t => written.includes('geração ' + t)", arg=t)

    show(page, dp.lattice(GROWTH, 2, size=2), room=3000)
    reaches(4)
    page.evaluate("scrollTo(0, 2000)")
    assert rests()
    page.evaluate("scrollTo(0, 0)")
    type_value(page, "R", "2")
    reaches(generation(page) + 3)
    press(page, "Pausa")
    assert rests()
    totals = np.array(table(page)["N · total na grelha"])
    assert (totals[:5] == 20).all() and totals[-1] == 2 * totals[-2]
    press(page, "Animar")
    reaches(len(totals) + 1)


@pytest.mark.parametrize(
    ("options", "views", "message"),
    [
        ({"size": 129}, [], "dp.plot"),
        ({"times": [5001]}, [], "5000 gerações"),
        ({}, [dp.PhasePlane()], "mapa e os totais"),
        ({}, [dp.TimeSeries(means=True)], "means"),
    ],
)
def test_what_an_explorer_cannot_show_is_refused(options, views, message):
    grid = dp.lattice(GROWTH, **{"times": 1, "size": 1} | options)
    with pytest.raises(dp.InputError, match=message):
        dp.explore(grid, *views)


def test_the_sliders_of_a_lattice_take_no_name_from_its_model():
    model = dp.Model.discrete({"L": "mu_L*L"}, {"mu_L": 0.9}, {"L": 3})
    grid = dp.lattice(model, 1, {"L": {(0, 0): 1}}, {"L": 0.2}, size=dp.Parameter(4))
    assert dp.explore(grid).model.parameters == {"mu_L": 0.9, "mu_L_2": 0.2, "L_2": 4}
    assert list(dp.explore(grid).sliders) == ["mu_L", "mu_L_2", "L_2"]
