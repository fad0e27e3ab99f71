"""Put an explorer on a blank page, without the cost of its still picture, and work its controls."""

import json

import numpy as np

import dinapop as dp
from dinapop.explorer import assets

# Tick labels are drawn, not in the page, so they are recorded on their way to the canvas.
RECORD = """() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    window.written = [];
    prototype.fillText = function (text, x, y) {
        const { a: zoom, b: turned } = this.getTransform();
        const middle = x + this.measureText(text).width / 2;
        // The name of the vertical axis is the last thing that the axes write.
        if (this.canvas.whole) Object.assign(this.canvas, { ticks: [], whole: false });
        if (turned) this.canvas.whole = true;
        else (this.canvas.ticks ??= []).push([text, middle, y, zoom / devicePixelRatio]);
        written.push(text);
        fillText.call(this, text, x, y);
    };
}"""


def markup(model, *views, **options):
    explorer = dp.explore(model, *views, **options)
    explorer.close()
    return live_part(explorer)


def live_part(explorer):
    spec = json.dumps(explorer._spec).replace("<", "\\u003c")
    return f'<div class="dinapop-explorer"><script type="application/json">{spec}</script></div>'


def document(body):
    return (
        '<!doctype html><html lang="pt-PT"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<style>{assets.stylesheet()}</style><main>{body}</main>"
    )


def show(page, model, *views, room=0):
    """`room` is the height of what comes after the explorer."""
    page.goto("about:blank")
    page.set_content(document(f'{markup(model, *views)}<div style="height:{room}px"></div>'))
    page.evaluate(RECORD)
    page.add_script_tag(content=assets.site_script())
    ready(page)


def ready(page):
    page.wait_for_selector(".dinapop-explorer[data-state=ready]")


def tool(page, name):
    return page.get_by_role("button", name=name)


def press(page, name):
    tool(page, name).click()
    ready(page)


def type_value(page, symbol, text):
    field = page.get_by_label(f"Valor de {symbol}", exact=True)
    field.fill(text)
    field.press("Enter")
    ready(page)


def pixel_of(canvas, x, y):
    """Where a point is on a canvas, as the numbers on its axes tell it."""
    ticks = [
        (float(text.replace(",", ".").replace("−", "-")), left * zoom, top * zoom)
        for text, left, top, zoom in canvas.evaluate("canvas => canvas.ticks")
        if text[-1].isdigit()
    ]
    values, lefts, tops = np.transpose(ticks)
    below = tops == tops.max()
    return {
        "x": np.polyval(np.polyfit(values[below], lefts[below], 1), x),
        "y": np.polyval(np.polyfit(values[~below], tops[~below], 1), y),
    }
