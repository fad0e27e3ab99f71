"""Every view draws, in Python and in the browser, the marks of its closed form and no others."""

from collections import defaultdict

import numpy as np
import pytest
from pytest import approx

import dinapop as dp
from dinapop.explorer.assets import bundle
from dinapop.figures.layers import Layer, layers_of
from dinapop.figures.view import View

from . import marks
from .closed_forms import CASES

SCRIPT = bundle("explorer")
# In shares of an axis: about two pixels.
TOLERANCE = 0.006
FLAT = [name for name, case in CASES.items() if not isinstance(case.view, dp.PhaseSpace)]
SOLID = [name for name in CASES if name not in FLAT]


def descendants(base):
    found = {each for child in base.__subclasses__() for each in (child, *descendants(child))}
    return {each for each in found if not each.__name__.startswith("_")}


def test_every_view_and_layer_has_a_closed_form():
    views = [case.view for case in CASES.values()]
    covered = {type(each) for view in views for each in (view, *layers_of(view.layers))}
    assert descendants(View) | descendants(Layer) == covered


@pytest.mark.parametrize("name", CASES)
def test_the_still_picture_is_the_closed_form(name):
    case = CASES[name]
    expected = [mark for mark in case.marks if not mark.browser_only]
    picture = marks.still(case.model, case.view)
    assert picture.axis_names == case.axis_names
    check(picture, expected, case.view)


@pytest.mark.parametrize("name", FLAT)
def test_the_live_picture_is_the_closed_form(engine, name):
    case = CASES[name]
    picture = marks.live(marks.scene(engine, case.model, case.view))
    assert picture.axis_names == case.axis_names
    check(picture, case.marks, case.view)


@pytest.mark.parametrize("name", SOLID)
def test_the_live_box_is_the_closed_form_as_its_own_axes_project_it(engine, name):
    case = CASES[name]
    scene = marks.scene(engine, case.model, case.view)
    path = next(mark for mark in scene["marks"] if "solid" in mark)
    solid = np.c_[np.transpose(path["solid"]), np.ones(len(path["x"]))]
    *steps, origin = np.linalg.lstsq(solid, np.c_[path["x"], path["y"]])[0]
    assert steps[2][0] == approx(0, abs=1e-9) and steps[2][1] > 0

    # The frame comes first: for each axis, its grid, its edge, its numbers and its name.
    rest = scene["marks"]
    for axis_name, step in zip(case.axis_names, steps, strict=True):
        end = next(i for i, mark in enumerate(rest) if mark.get("text") == axis_name)
        (edge, *ticks), rest = [m for m in rest[:end] if not m.get("faint")], rest[end + 1 :]
        assert edge["color"] == case.model.states.index(axis_name)
        values = [float(tick["text"].replace(",", ".")) for tick in ticks]
        places = [tick["x"] + tick["y"] for tick in ticks]
        assert len(ticks) > 1
        assert np.diff(places, axis=0) == approx(np.outer(np.diff(values), step), abs=1e-6)

    expected = [mark._replace(at=(points_of(mark) @ steps + origin).T) for mark in case.marks]
    check(marks.live(scene | {"marks": rest}), expected, case.view)


@pytest.mark.parametrize("generations", [20, 200])
def test_a_far_unstable_equilibrium_does_not_squeeze_the_trajectory(engine, generations):
    equations = {"X": "X/2 + X^2/2000", "Y": "(Y + 1)/2"}  # A saddle at X = 1000.
    model = dp.Model.discrete(equations, initial={"X": 5, "Y": 3}, duration=generations)
    view = dp.PhasePlane()
    for picture in (marks.still(model, view), marks.live(marks.scene(engine, model, view))):
        assert np.vstack(picture.marks["hollow", -1, 0]).ravel() == approx([1000, 1])
        assert 5 <= picture.limits[0, 1] < 7


def points_of(mark):
    return np.array(np.broadcast_arrays(*mark.at), dtype=float).reshape(len(mark.at), -1).T


def check(picture, expected, view):
    """The legend, the styles that are drawn, and where each of them is."""
    assert picture.log == getattr(view, "log", False)
    for limits, asked in zip(picture.limits, (view.xlim, view.ylim), strict=False):
        assert asked is None or limits == approx(asked)
    assert picture.legend == {m.label: (m.kind, m.color, m.dash) for m in expected if m.label}
    by_style = defaultdict(list)
    for mark in expected:
        if mark.at is None or points_of(mark).size:
            by_style[mark.kind, mark.color, mark.dash].append(mark)
    assert set(picture.marks) == set(by_style)
    for style, wanted in by_style.items():
        if wanted[0].towards:
            check_arrows(picture, np.vstack(picture.marks[style]), wanted)
        else:
            check_places(picture, picture.marks[style], wanted, view)


def shares(picture, points, kind=""):
    """Points as shares of the axes. A guide has one coordinate, and is put midway on the other."""
    points, limits = points.copy(), picture.limits.T.astype(float)
    if picture.log:
        points[:, 1], limits[:, 1] = np.log(points[:, 1]), np.log(limits[:, 1])
    result = (points - limits[0]) / (limits[1] - limits[0])
    if kind in ("across", "upright"):
        result[:, int(kind == "upright")] = 0.5
    return result


def thinned(points):
    """The finite points, without those that all but repeat another."""
    points = points[np.isfinite(points).all(axis=1)]
    _, distinct = np.unique((points / (TOLERANCE / 4)).round(), axis=0, return_index=True)
    return points[distinct]


def distances(points, pieces, joined):
    """From each point to the nearest of the pieces, which are lines if `joined`."""
    starts = np.vstack([piece[:-1] if joined else piece for piece in pieces])
    steps = np.vstack([np.diff(piece, axis=0) if joined else 0 * piece for piece in pieces])
    offsets = points[:, None] - starts
    along = np.clip((offsets * steps).sum(axis=2) / ((steps**2).sum(axis=1) + 1e-30), 0, 1)
    return np.nanmin(np.linalg.norm(offsets - along[..., None] * steps, axis=2), axis=1)


def check_places(picture, pieces, wanted, view):
    """Nothing drawn is far from the closed form, and none of the closed form is left out."""
    kind, joined = wanted[0].kind, wanted[0].kind in ("line", "area")
    drawn = [shares(picture, piece, kind) for piece in pieces]
    exact = [shares(picture, points_of(mark), kind) for mark in wanted]
    fixed = [i for i, limits in enumerate([view.xlim, view.ylim]) if limits]

    def visible(pieces):
        points = thinned(np.vstack(pieces))
        return points[(abs(points[:, fixed] - 0.5) < 0.501).all(axis=1)]

    assert abs(visible(exact) - 0.5).max() < 0.501, f"{kind}: beyond the automatic limits"
    stray = distances(visible(drawn), exact, joined or wanted[0].tracing).max()
    targets = [thinned(piece) if not joined else piece for piece in drawn]
    missing = distances(visible(exact), targets, joined).max()
    assert max(stray, missing) < TOLERANCE, f"{kind} of colour {wanted[0].color}"


def check_arrows(picture, arrows, wanted):
    (mark,) = wanted
    places, sizes = shares(picture, arrows[:, :2]), np.diff(picture.limits).ravel()
    if mark.at is None:
        assert np.histogram2d(*places.T, bins=4, range=[(0, 1), (0, 1)])[0].min() >= 4
    else:
        assert distances(places, [shares(picture, points_of(mark))], True).max() < TOLERANCE
    drawn, exact = arrows[:, 2:] / sizes, np.transpose(mark.towards(*arrows[:, :2].T)) / sizes
    moving = np.hypot(*exact.T) > 1e-12
    turn = np.angle((drawn[moving] @ [1, 1j]) / (exact[moving] @ [1, 1j]), deg=True)
    # A head lies along a short chord of its curve.
    assert abs(turn).max() < (0.01 if mark.at is None else 5), f"{mark.kind} point elsewhere"
