"""What every explorer promises, tried on the website's face."""

import pytest
from playwright.sync_api import expect

import dinapop as dp
from dinapop.explorer import assets

from .explorers import live_part, press, ready

CYCLE = dp.Model.continuous(
    {"X": "r*X - a*X*Y", "Y": "0.0002*X*Y - 0.1*Y"},
    {"r": dp.Parameter(0.5, (0.1, 1), "crescimento"), "a": dp.Parameter(0.002, (0.001, 0.02))},
    {"X": 1000, "Y": 200},
)
# Counts the pixels of a canvas that are close to a colour.
COUNT = """(canvas, rgb) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) {
        count += data[i + 3] > 40 && rgb.every((v, k) => Math.abs(data[i + k] - v) < 8);
    }
    return count;
}"""
BLUE, PURPLE, NIGHT_BLUE = [0, 114, 178], [204, 121, 167], [86, 180, 233]


def show(page, explorer, still=False):
    html = explorer._repr_mimebundle_()["text/html"] if still else live_part(explorer)
    page.set_content(f"<style>{assets.stylesheet()}</style>{html}")
    # Tick labels are drawn, not in the page, so they are recorded on their way to the canvas.
    page.evaluate("""() => {
        const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
        CanvasRenderingContext2D.prototype.clearRect = function (...rest) {
            this.canvas.texts = [];
            clearRect.apply(this, rest);
        };
        CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
            this.canvas.texts.push(text);
            fillText.call(this, text, ...rest);
        };
    }""")
    page.add_script_tag(content=assets.site_script())
    ready(page)


def slide(page, name, value):
    page.locator(f"input[data-name={name}]").fill(str(value))
    ready(page)


def texts(page, panel=0):
    return page.locator("canvas").nth(panel).evaluate("(canvas) => canvas.texts")


def pixels(page, color, panel=0):
    return page.locator("canvas").nth(panel).evaluate(COUNT, color)


def picture(page):
    return page.locator("canvas").first.evaluate("(canvas) => canvas.toDataURL()")


def test_a_slider_has_symbol_meaning_and_a_readable_value(page):
    show(page, dp.explore(CYCLE))
    expect(page.get_by_role("slider", name="r, crescimento")).to_have_value("0.5")
    shown = [field.input_value() for field in page.locator(".dinapop-value").all()]
    assert shown == ["0,5", "0,002", "1000", "200"]


def test_the_status_states_the_equilibria(page):
    show(page, dp.explore(CYCLE, readouts={"dobro": "2*r"}))
    slide(page, "r", 0.8)
    status = page.get_by_role("status")
    expect(status).to_contain_text("(0; 0) sela, instável · (500; 400) centro, neutro")
    expect(status).to_contain_text("dobro = 1,6")


def test_a_preset_between_steps_is_exact_and_reset_undoes_it(page):
    presets = {"Fino": {"r": 0.61803}}
    show(page, dp.explore(CYCLE, presets=presets))
    start = picture(page)
    press(page, "Fino")
    expect(page.locator(".dinapop-value").first).to_have_value("0,61803")
    expect(page.get_by_role("button", name="Fino")).to_have_attribute("aria-pressed", "true")
    assert picture(page) != start
    press(page, "Repor")
    assert picture(page) == start


def test_a_kept_curve_stays_until_reset(page):
    show(page, dp.explore(dp.models.logistic, dp.TimeSeries(ylim=(0, 120))))
    slide(page, "r", 1)
    alone = pixels(page, BLUE)
    press(page, "Repor")
    press(page, "Guardar curva")
    slide(page, "r", 1)
    assert pixels(page, BLUE) > 1.3 * alone
    press(page, "Repor")
    expect(page.locator(".dinapop-legend")).not_to_contain_text("guardada")


def test_limits_hold_still_unless_the_curve_leaves_them(page):
    show(page, dp.explore(dp.models.logistic, dp.TimeSeries()))
    start = texts(page)
    assert {"100", "tempo", "densidade, N"} <= set(start)
    page.mouse.down()
    slide(page, "K", 20)
    page.wait_for_timeout(1000)
    assert texts(page) == start
    slide(page, "K", 600)
    assert "600" in texts(page)
    slide(page, "K", 20)
    page.mouse.up()
    page.wait_for_function("!document.querySelector('canvas').texts.includes('600')")


def test_a_blow_up_is_a_message_in_place_of_the_curve(page):
    model = dp.Model.continuous({"N": "a*N^2"}, {"a": dp.Parameter(-1, (-1, 1))}, {"N": 1})
    show(page, dp.explore(model, dp.TimeSeries()))
    slide(page, "a", 1)
    expect(page.get_by_role("status")).to_contain_text("explode em t = 1.")
    assert pixels(page, BLUE) == 0
    assert any("explode" in text for text in texts(page))
    slide(page, "a", 0)
    assert pixels(page, BLUE) > 0


@pytest.mark.parametrize("way", ["mouse", "touch", "keyboard"])
def test_a_trajectory_starts_where_it_is_picked(new_page, way):
    page = new_page(has_touch=True)
    show(page, dp.explore(CYCLE, dp.PhasePlane()))
    assert pixels(page, PURPLE) == 0
    canvas = page.locator("canvas")
    if way == "keyboard":
        canvas.press("ArrowDown")
        canvas.press("Enter")
    else:
        (canvas.tap if way == "touch" else canvas.click)()
    ready(page)
    assert pixels(page, PURPLE) > 200
    page.close()


def test_sliders_move_by_keyboard(page):
    show(page, dp.explore(dp.models.logistic))
    page.locator("input[data-name=K]").press("ArrowRight")
    expect(page.get_by_role("status")).to_contain_text("N = 105 (estável)")


def test_thirty_quick_moves_end_in_the_last_picture(page):
    show(page, dp.explore(dp.models.logistic, dp.TimeSeries(ylim=(0, 700))))
    slide(page, "K", 350)
    direct = picture(page)
    page.locator("input[data-name=K]").evaluate("""(input) => {
        for (let i = 1; i <= 30; i++) {
            input.value = 200 + 5 * i;
            input.dispatchEvent(new Event("input"));
        }
    }""")
    ready(page)
    assert picture(page) == direct
    assert page.locator("canvas").count() == 1


def test_a_click_on_an_orbit_diagram_sets_its_parameter(page):
    show(page, dp.explore(dp.models.tribolium, dp.OrbitDiagram("c_pa"), sliders=["c_pa"]))
    assert pixels(page, BLUE) > 5000
    page.locator("canvas").click()
    assert 0.45 < float(page.get_by_role("slider").input_value()) < 0.52


def test_it_follows_dark_mode(page):
    show(page, dp.explore(dp.models.logistic))
    page.evaluate("document.documentElement.dataset.theme = 'dark'")
    ready(page)
    assert pixels(page, BLUE) == 0 < pixels(page, NIGHT_BLUE)


def test_it_is_sharp_and_fits_a_phone(new_page):
    page = new_page(viewport={"width": 375, "height": 700}, device_scale_factor=3)
    show(page, dp.explore(CYCLE))
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    assert page.locator("canvas").first.evaluate("(c) => c.width / c.clientWidth") == 3
    page.close()


def test_the_still_picture_is_for_print(page):
    show(page, dp.explore(CYCLE), still=True)
    expect(page.locator(".dinapop-still")).to_be_hidden()
    page.emulate_media(media="print")
    expect(page.get_by_alt_text("Gráfico de densidade contra tempo")).to_be_visible()


def test_labels_stay_text(page):
    label = '</script><b id="typed">"a" & $b$</b>'
    model = CYCLE.set(r=dp.Parameter(0.5, meaning=label, unit=label))
    view = dp.TimeSeries({label: "X"}, title=label)
    show(page, dp.explore(model, view, presets={label: {}}, readouts={label: "r"}))
    assert page.locator("#typed").count() == 0
    for part in ("meaning", "title", "legend", "preset", "readouts"):
        expect(page.locator(f".dinapop-{part}").first).to_contain_text(label)


def test_the_phase_space_turns_by_pointer_and_keyboard(page):
    show(page, dp.explore(dp.models.keystone_predator, dp.PhaseSpace(), sliders=["alpha_21"]))
    assert {"N₁", "N₂", "P"} <= set(texts(page))
    start = picture(page)
    page.locator("canvas").hover()
    page.mouse.down()
    page.mouse.move(300, 200)
    page.mouse.up()
    ready(page)
    dragged = picture(page)
    page.locator("canvas").press("ArrowLeft")
    ready(page)
    assert len({start, dragged, picture(page)}) == 3
    press(page, "Repor")
    assert picture(page) == start


def test_equilibria_against_a_parameter_follow_the_other_sliders(page):
    """K = 100 against r is a level line; the unstable branch at zero is left out."""
    view = dp.EquilibriumDiagram("r", only="stable", ylim=(0, 600))
    show(page, dp.explore(dp.models.logistic, view, sliders=["K"], presets={}))
    height = """(canvas) => {
        const column = canvas.getContext("2d").getImageData(600, 0, 1, canvas.height).data;
        return column.findIndex((v, i) => i % 4 === 2 && v - column[i - 2] > 100) >> 2;
    }"""
    rows = []
    for K in (100, 300, 500):
        slide(page, "K", K)
        rows.append(page.locator("canvas").evaluate(height))
    assert rows[0] - rows[1] == pytest.approx(rows[1] - rows[2], abs=1.5)
    assert rows[0] - rows[1] > 50


def test_a_click_on_a_map_moves_its_marker(page):
    model = dp.models.hassell_varley
    regions = dp.stability_map(model, R=[1.5, 3, 4.5], m=[0.1, 0.5, 0.9])
    show(page, dp.explore(model, dp.Chart(regions, dp.Marker("R", "m")), sliders=["R", "m"]))
    expect(page.locator(".dinapop-legend")).to_contain_text("estável, com oscilações")
    page.locator("canvas").click(position={"x": 780, "y": 200})
    expect(page.get_by_role("status")).to_contain_text("foco instável")


def test_a_label_is_written_on_the_view(page):
    show(page, dp.explore(CYCLE, dp.PhasePlane(layers=[dp.Label(500, "r/a", "<b>A")])))
    assert "<b>A" in page.locator("canvas").evaluate("canvas => canvas.texts")


def test_cycle_means_are_the_equilibrium(page):
    show(page, dp.explore(dp.models.lotka_volterra, dp.TimeSeries("Y", means=True)))
    expect(page.locator(".dinapop-legend")).to_contain_text("média de predadores, Y: 50")
