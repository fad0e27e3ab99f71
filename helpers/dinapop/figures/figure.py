"""Still pictures: `plot`, and the picture that an explorer shows where it cannot be live."""

import base64
import html
import io
import textwrap
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure as Canvas
from PIL import Image

from dinapop.arguments import explained
from dinapop.errors import InputError, SimulationError
from dinapop.figures import style
from dinapop.figures.chance import Extinction, Runs, suits
from dinapop.figures.curves import Curves
from dinapop.figures.lattice import staged_lattice
from dinapop.figures.layers import layers_of
from dinapop.figures.layout import rows_of
from dinapop.figures.phase import PhasePlane
from dinapop.figures.series import TimeSeries
from dinapop.figures.space import PhaseSpace
from dinapop.figures.view import Chart, View, changed, describe, draw, from_zero, trajectory
from dinapop.model.model import Model, formulas_only
from dinapop.solvers.lattice import Lattice
from dinapop.solvers.simulation import densities_of
from dinapop.system.declaration import Values, system_of, with_duration
from dinapop.system.parameter import positive
from dinapop.text import INDEX

DPI = 210
_INCHES = (3.85, 3.3)  # Any wider, and a phone would shrink a panel's text below 11 px.


@explained
@dataclass(frozen=True, repr=False)
class Figure:
    """Uma figura parada. Aparece sozinha, se for a última coisa de uma célula.

    `caption` é o texto por baixo dela, e `png()` dá-a como imagem, para a guardares.

    >>> dp.plot(dp.models.logistic, dp.TimeSeries(), caption="Crescimento logístico.").caption
    'Crescimento logístico.'
    """

    _panels: Sequence[Image.Image]
    _alts: Sequence[str]
    caption: str = ""
    _rows: Sequence[Sequence[int]] = ((0,),)

    def png(self) -> bytes:
        """Devolve a figura como o conteúdo de um ficheiro PNG, sem o texto de `caption`.

        Para a guardares na pasta do caderno (um ficheiro com o mesmo nome é substituído):

        >>> figura = dp.plot(dp.models.logistic, dp.TimeSeries())
        >>> with open("figura.png", "wb") as ficheiro:
        ...     tamanho = ficheiro.write(figura.png())
        """
        rows = [[self._panels[i] for i in row] for row in self._rows]
        widths = [sum(panel.width for panel in row) for row in rows]
        heights = [max(panel.height for panel in row) for row in rows]
        sheet = Image.new("RGB", (max(widths), sum(heights)), "white")
        for k, row in enumerate(rows):
            for i, panel in enumerate(row):
                left = (sheet.width - widths[k]) // 2 + i * row[0].width
                sheet.paste(panel, (left, sum(heights[:k])))
        return _png(sheet)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        # The panels are separate images, so that they stack on a phone.
        lone = {row[0] for row in self._rows if len(row) == 1}
        images = "".join(
            f'<img src="{data_url(_png(panel))}" alt="{html.escape(alt)}" '
            f'style="width:100%;max-width:{panel.width * 108 // DPI}px;margin:0'
            f'{";grid-column:1/-1" * (i in lone)}">'
            for i, (panel, alt) in enumerate(zip(self._panels, self._alts, strict=True))
        )
        caption = INDEX.sub(r"<sub>\1</sub>", html.escape(self.caption))
        page = (
            '<figure class="dinapop-figure tex2jax_ignore mathjax_ignore" style="margin:0">'
            '<div style="display:grid;gap:8px 4px;place-items:start center;max-width:860px;'
            'grid-template-columns:repeat(auto-fit,minmax(min(100%,max(300px,40%)),1fr))">'
            f"{images}</div>"
            f'<figcaption style="font-size:0.9em;margin-top:0.4em">{caption}</figcaption></figure>'
        )
        picture = base64.b64encode(self.png()).decode()
        return {"text/html": page, "image/png": picture, "text/plain": repr(self)}

    def __repr__(self) -> str:
        return " ".join([*self._alts, self.caption]).strip()


@explained
def plot(
    model: Model | Values | View | Lattice,
    *views: View,
    duration: float | None = None,
    caption: str = "",
) -> Figure:
    """Desenha as mesmas vistas que `dp.explore`, mas sem cursores, e devolve a figura.

    `model`: o modelo. Para desenhar só fórmulas, bastam os parâmetros, como {"a": 2}; e uma vista
        que não precise de modelo, como `dp.Chart`, pode vir logo em primeiro lugar. Com uma
        grelha de `dp.lattice`, vês o mapa da última geração e os totais.
    `views`: as vistas, separadas por vírgulas; cada uma dá um gráfico. Se nada disseres, são
        escolhidas as que convêm ao modelo.
    `duration`: quanto tempo simular. Se nada disseres, a duração do modelo.
    `caption`: o texto por baixo da figura.

    >>> dp.plot(dp.models.logistic, dp.TimeSeries(), duration=30)
    Gráfico de densidade, N contra tempo...
    """
    if isinstance(model, View):
        return plot({}, model, *views, duration=duration, caption=caption)
    chosen, views = staged(model, views, duration)
    return render(chosen, views, str(caption))


def staged(
    model: Model | Values | Lattice, views: Sequence[View], duration: float | None
) -> tuple[Model, tuple[View, ...]]:
    """Return the model to draw, and the views: those given, or those that suit it."""
    if isinstance(model, Lattice):
        model, views, duration = staged_lattice(model, views, duration)
    if not isinstance(model, Model):
        if not isinstance(model, dict):
            raise InputError("Começa por indicar um modelo, como dp.models.logistic.")
        model = formulas_only(model)
    # Fixed here, so that a view's other values do not bring another duration.
    duration = model.duration if duration is None else positive("duration", duration)
    model = with_duration(model, duration)
    for each in views:
        if not isinstance(each, View):
            raise InputError(f"Esperava uma vista, como dp.TimeSeries(); recebi {each!r:.60}.")
    if views:
        return model, tuple(views)
    return model, default_views(model)


def default_views(model: Model) -> tuple[View, ...]:
    """Return time series, apart where one population would flatten another, and a phase view."""
    states = model.states
    if not states:
        raise InputError("Sem populações, tens de dizer o que desenhar, com dp.Curves.")
    if suits(model):
        return Runs(), Extinction()
    if len(states) == 1:
        timeless = system_of(model).autonomous and not system_of(model).delays
        return (TimeSeries(), Curves(states[0])) if timeless else (TimeSeries(),)
    try:
        peaks = densities_of(trajectory(model)).max(axis=1)
    except SimulationError:
        peaks = np.ones(len(states))
    large = [name for name, peak in zip(states, peaks, strict=True) if 8 * peak >= peaks.max()]
    groups = filter(None, [large, [name for name in states if name not in large]])
    return (*map(TimeSeries, groups), PhaseSpace() if len(states) > 2 else PhasePlane())


def render(model: Model, views: Sequence[View], caption: str = "") -> Figure:
    """Draw each view as a panel. A run that fails leaves its message in place of the curve."""
    panels, alts = [], []
    described = [describe(view, model) for view in views]
    for view, about in zip(views, described, strict=True):
        with mpl.rc_context(style.RC), warnings.catch_warnings():
            # An empty log axis or a missing glyph still gives a usable picture.
            warnings.simplefilter("ignore", UserWarning)
            canvas = Canvas(_INCHES, DPI, layout="constrained")
            axes = canvas.add_subplot(projection="3d" if about["kind"] == "space" else None)
            names = _draw(axes, view, about, changed(model, view.values))
            panels.append(picture_of(canvas))
        title = f"{about['title']}: " if about["title"] else ""
        showing = f" Mostra: {'; '.join(names)}." if names else ""
        alts.append(f"{title}Gráfico de {about['ylabel']} contra {about['xlabel']}.{showing}")
    return Figure(panels, alts, caption, rows_of(described))


def picture_of(canvas: Canvas) -> Image.Image:
    """Return a matplotlib figure's pixels."""
    pixels, size = FigureCanvasAgg(canvas).print_to_buffer()  # type: ignore[no-untyped-call]
    return Image.frombytes("RGBA", size, pixels).convert("RGB")


def data_url(png: bytes) -> str:
    """Return a PNG as an address that needs no request."""
    return "data:image/png;base64," + base64.b64encode(png).decode()


def _png(image: Image.Image) -> bytes:
    """Line art loses nothing visible to a palette, and shrinks to a third."""
    buffer = io.BytesIO()
    image.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(buffer, "PNG")
    return buffer.getvalue()


def _draw(axes: Axes, view: View, about: dict[str, Any], model: Model) -> list[str]:
    """Draw one view with its axes and legend; return the names of what it shows."""
    if about.get("log"):
        axes.set_yscale("log", nonpositive="mask")
    for layer in layers_of(view.layers):
        layer.draw(axes, model)
    message = []
    try:
        if not isinstance(view, Chart):
            draw(replace(view, xlim=about["xlim"], ylim=about["ylim"]), axes, model)
    except SimulationError as error:
        axes.clear()
        message = [str(error)]
        axes.figure.text(0.55, 0.5, textwrap.fill(str(error), 36), ha="center")
    if about["kind"] == "space":
        axes.set_title(style.literal(about["title"]))
    else:
        _finish_plane(axes, about)
    style.round_ticks(axes)
    handles, labels = axes.get_legend_handles_labels()
    legend = dict(zip(labels, handles, strict=True))
    if len(legend) > 1 or not about["ylabel"].startswith(tuple(legend) or ""):
        _add_legend(axes.figure, legend)
    return [*message, *legend]


def _finish_plane(axes: Axes, about: dict[str, Any]) -> None:
    if axes.get_autoscaley_on() and not about.get("log"):
        from_zero(axes)
        if axes.get_ylim()[0] < 0:
            axes.axhline(0, color="#70757c", lw=0.8, zorder=1)
    if about["kind"] == "chart":
        axes.set_xmargin(0.02)
    axes.set(**{name: about[name] for name in ("xlim", "ylim") if about[name]})
    axes.set(**{name: style.literal(about[name]) for name in ("title", "xlabel", "ylabel")})
    # Dots that sit on an axis, such as an equilibrium at zero, are shown whole.
    for line in axes.lines:
        points: Any = line.get_xydata()
        if len(points) == 1 and axes.viewLim.contains(*points[0]):
            line.set_clip_on(False)
            line.set_in_layout(False)


def _add_legend(canvas: Any, legend: dict[str, Any]) -> None:
    """Put the legend below, and make the picture taller so that the axes keep their size."""
    width, height = canvas.get_size_inches()
    inches = [0.55 + 0.066 * len(label) for label in legend]
    counts = range(1, len(legend) + 1)
    columns = max(n for n in counts if n == 1 or sum(map(max, np.array_split(inches, n))) < width)
    canvas.set_size_inches(width, height - 0.2 + 0.2 * -(-len(legend) // columns))
    labels = [style.literal(label) for label in legend]
    canvas.legend(legend.values(), labels, loc="outside lower center", ncols=columns)
