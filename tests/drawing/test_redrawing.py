"""Panels and styles, on a small figure that shares a legend, a colour bar and its axes."""

import io
from itertools import pairwise

import matplotlib as mpl
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.colors import same_color
from matplotlib.legend import Legend
from matplotlib.text import Text

from attractor_atlas.drawing.legibility import text_faults
from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.redrawing import panel_names, redraw
from attractor_atlas.drawing.style import BLUE, ORANGE, SMALL, house_style, new_figure
from attractor_atlas.pipeline.errors import AtlasError


def plot():
    figure = new_figure(7, 4)
    upper, lower = figure.subfigures(2, 1)
    a, b, c = upper.subplots(1, 3, sharey=True)
    a.plot([0, 1], [0, 1], color=BLUE, linewidth=0.5)
    a.text(0.1, 0.8, "note", size=SMALL)
    a.set(ylabel="height")
    a.legend(handles=[key("of a and c", linestyle=":")], loc="lower right")
    b.errorbar([0, 1], [1, 0], 0.1, color=ORANGE)
    c.plot([0, 1], [1, 1], ":")
    upper.legend(
        handles=[key("rising", color=BLUE), key("falling", color=ORANGE)], loc="outside upper center"
    )
    d, d_too, e = lower.subplots(1, 3)
    for axes, name in (d, "first"), (d_too, "second"), (e, "third"):
        image = axes.imshow(np.eye(3), vmin=0, vmax=2)
        axes.set_title(name)
    lower.colorbar(image, ax=[d, d_too, e], label="rate")
    for axes, name in (a, "a"), (b, "b"), (d, "d"), (e, "e"):
        letter(axes, name)
    letter(c, "c", legend=[a])
    return figure


@pytest.fixture(scope="module")
def draw(recipe):
    return lambda panel=None, style=None, width=None: redraw(plot, recipe(), panel, style, width)


def words(figure):
    figure.savefig(file := io.StringIO(), format="svg")
    texts = {text.get_text() for text in figure.findobj(Text)}
    return {text for text in texts if text[:1].isalpha() and f">{text}</text>" in file.getvalue()}


@pytest.mark.parametrize(
    ("panel", "expected"),
    [
        ("a", {"height", "note", "of a and c", "rising"}),
        ("B", {"height", "falling"}),
        ("c", {"height", "of a and c"}),
        ("d", {"first", "second", "rate"}),
        ("e", {"third", "rate"}),
    ],
)
def test_a_panel_has_what_it_shares_and_nothing_of_its_neighbours(draw, panel, expected):
    alone = draw(panel, "poster")
    assert words(alone) == expected
    assert text_faults(alone) == []
    assert any(label.get_visible() and label.get_text() for label in alone.axes[0].get_yticklabels())


@settings(max_examples=5)
@given(panel=st.sampled_from([None, *"abcde"]), width=st.floats(7, 14))
def test_the_page_has_the_width_that_was_asked_for_and_all_lies_on_it(draw, panel, width):
    figure = draw(panel, "talk", width)
    assert figure.get_figwidth() == pytest.approx(width)
    assert text_faults(figure) == []


def test_a_style_reaches_sizes_and_colours_that_a_step_gives_outright(draw, tmp_path):
    style = "font.size: 15\nfont.family: serif\nlines.linewidth: 3.3\nxtick.labelsize: 11\n"
    (tmp_path / "mine.mplstyle").write_text(f"{style}axes.prop_cycle: cycler(color=['r', 'g'])  # two\n")
    figure = draw("a", tmp_path / "mine.mplstyle")
    (axes,), (line,), note = figure.axes, figure.axes[0].lines, figure.axes[0].texts[0]
    assert (note.get_fontsize(), note.get_fontfamily()) == (2 * SMALL, ["serif"])
    assert axes.yaxis.label.get_fontsize() == 15
    assert {label.get_fontsize() for label in axes.get_xticklabels()} == {11}
    assert line.get_linewidth() == pytest.approx(1.5)
    (shared,) = (legend for legend in figure.findobj(Legend) if not legend.axes)
    assert same_color(line.get_color(), "r") and same_color(shared.legend_handles[0].get_color(), "r")


def test_drawing_neither_changes_nor_heeds_the_callers_settings(draw):
    saved = []
    for size in 5, 20:
        with mpl.rc_context({"font.size": size, "xtick.labelsize": size, "svg.fonttype": "path"}):
            before = dict(dict.items(mpl.rcParams))
            draw("d").savefig(file := io.BytesIO(), format="svg")
            assert dict(dict.items(mpl.rcParams)) == before
        saved.append(file.getvalue())
    assert saved[0] == saved[1]


def test_a_size_that_cannot_fit_is_kept_and_warned_of_but_a_named_style_gives_way(draw):
    with pytest.warns(UserWarning, match="needs a width of 14.0 inches"):
        assert draw(None, {"font.size": 15}, 4).axes[0].yaxis.label.get_fontsize() == 15
    sizes = [draw(None, "talk", width).axes[0].yaxis.label.get_fontsize() for width in (7, 10, 20)]
    assert all(small < large for small, large in pairwise(sizes)) and sizes[-1] == pytest.approx(13.5)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"panel": "z"}, "Its panels are a, b, c, d, e"),
        ({"style": "tlak"}, "Did you mean `talk`"),
        ({"style": {"font.sise": 9}}, "Did you mean `font.size`"),
        ({"style": {"font.size": "big"}}, "font.size"),
        ({"style": 3}, "A style is talk, poster"),
        ({"width": 0}, "`width` is in inches"),
        ({"width": float("nan")}, "`width` is in inches"),
    ],
)
def test_a_bad_request_names_its_cause(draw, arguments, message):
    with pytest.raises(AtlasError, match=message):
        draw(**arguments)
    assert panel_names(plot) == list("abcde")


def test_overlapping_and_clipped_text_is_found_and_slanted_neighbours_are_not():
    with house_style():
        figure = new_figure(3, 3)
        for place, text in [((0.1, 0.8), "one word"), ((0.15, 0.81), "another"), ((0.95, 0.5), "too far")]:
            figure.text(*place, text)
        for left in 0.1, 0.17:
            figure.text(left, 0.1, "a long slanted label", rotation=45)
        assert text_faults(figure) == ["'too far' runs off the page", "'one word' overlaps 'another'"]
