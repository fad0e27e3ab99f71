"""The painter puts each kind of mark where the numbers on the axes say that it is."""

import json

import numpy as np
import pytest
from pytest import approx

from dinapop.explorer.assets import bundle

SCRIPT = bundle("paint", "axis")
# Paints colour 0 red and all else invisible. Gives the red pixels, and where each text went.
PAINT = """(mark) => {
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("2d");
    const texts = {};
    context.fillText = (text, x, y) => (texts[text] = [x + context.measureText(text).width / 2, y]);
    const [x, y] = [[10, 20], [100, 300]].map((limits) => new axisModule.Axis(limits));
    const scene = { x, y, view: { kind: "chart", xlabel: "", ylabel: "" } };
    const color = (name) => (name === 0 ? "red" : "transparent");
    paintModule.paint(canvas, scene, [{ color: 0, ...mark }], color, [300, 250]);
    const { data } = context.getImageData(0, 0, 300, 250);
    const red = [];
    for (let i = 0; i < data.length / 4; i++) {
        if (data[4 * i + 3] > 30) red.push((i % 300) + 0.5, Math.floor(i / 300) + 0.5);
    }
    return JSON.stringify([red, texts]);
}"""
TICKS = [("10", "100"), ("20", "300")]
# Only the cell at the right of the bottom row is red.
GRID = {"columns": 3, "rows": 2, "runs": [[0, 2], [1, 1], [0, 3]], "colors": [1, 0]}


@pytest.fixture(scope="module")
def paint(engine):
    """Paint a mark; give its pixels, the pixel of any point as the ticks tell it, and the texts."""

    def painted(**mark):
        red, texts = json.loads(engine.evaluate(PAINT, mark))
        corner, far = (np.array([texts[x][0], texts[y][1]]) for x, y in TICKS)
        assert corner[0] < far[0] and corner[1] > far[1]

        def pixel(x, y):
            return corner + (far - corner) * [(x - 10) / 10, (y - 100) / 200]

        return np.reshape(red, (-1, 2)), pixel, texts

    return painted


@pytest.mark.parametrize(
    ("mark", "centre"),
    [
        *(
            ({"kind": kind, "x": [12], "y": [250]}, (12, 250))
            for kind in ("points", "cloud", "dot", "ring", "marker", "named")
        ),
        ({"kind": "line", "x": [11, 15], "y": [120, 200]}, (13, 160)),
        ({"kind": "across", "x": [], "y": [130]}, (15, 130)),
        ({"kind": "upright", "x": [18], "y": []}, (18, 200)),
        ({"kind": "regions", "x": [11, 17, 11], "y": [120, 120, 270]}, (13, 170)),
        ({"kind": "regions", "x": [12, 16], "y": [150, 210], "grid": GRID}, (16, 150)),
    ],
)
def test_a_mark_is_centred_on_its_place(paint, mark, centre):
    red, pixel, _ = paint(**mark)
    # The edges of a map's cells are blurred.
    assert red.mean(axis=0) == approx(pixel(*centre), abs=10 if "grid" in mark else 1)


def test_a_text_is_written_at_its_place(paint):
    _, pixel, texts = paint(kind="text", text="aqui", x=[17], y=[140])
    assert texts["aqui"] == approx(pixel(17, 140))


def test_only_a_hollow_dot_has_an_empty_middle(paint):
    for hollow in (True, False):
        red, pixel, _ = paint(kind="dot", x=[12], y=[250], hollow=hollow)
        assert (np.hypot(*(red - pixel(12, 250)).T).min() > 2) == hollow


@pytest.mark.parametrize("kind", ["arrows", "heads"])
@pytest.mark.parametrize("head", [(16, 200), (14, 220), (15, 150)])
def test_an_arrow_points_from_its_tail_to_its_head(paint, kind, head):
    red, pixel, _ = paint(kind=kind, x=[15, head[0]], y=[200, head[1]])
    way = (pixel(*head) - pixel(15, 200)) @ [1, 1j]
    turned = (red - pixel(15, 200)) @ [1, 1j] / (way / abs(way))
    widest = turned.real[abs(turned.imag) > 1.8].mean()
    # An arrow's barbs are in front of its middle; a lone head is widest behind.
    assert widest > 1 if kind == "arrows" else widest < -1
