"""A paper's page of the manual, and a caption, as HTML."""

import posixpath
import re
from functools import cache
from typing import Any, NamedTuple

from docutils.core import publish_parts
from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath import dollarmath_plugin

from attractor_atlas.reporting.captions import body_of

_PLAIN_DOCUTILS = {"raw_enabled": False, "file_insertion_enabled": False, "_disable_config": True}
_LINK = re.compile(r"!?\[([^\]]*)\]\((?!https?:|#)([^)\s]*)\)")
_NOT_TEXT = re.compile(
    r"(<code.*?</code>|<math.*?</math>|<span class=\"docutils literal.*?</span>|<[^>]*>)", re.DOTALL
)
_SUBSCRIPT = re.compile(r"(?<![A-Za-z]{2})(?<=[^\W\d_])_([^\W_]+)")


class Prose(NamedTuple):
    """The paragraph under the title, and the sections by heading."""

    lead: Markup
    sections: dict[str, Markup]


def read_prose(page: str, to_top: str, is_ours: bool = False) -> Prose:
    """`to_top` leads from the HTML page to the top of the site. MathML needs no script and no network."""

    def relinked(link: re.Match[str]) -> str:
        if paper := re.fullmatch(r"(\w+)\.md(#.*)?", link[2]):
            return f"[{link[1]}]({to_top}{paper[1]}/index.html)"
        # The rest of the manual is not part of the site, so the reader is told where it is.
        path = posixpath.normpath(f"docs/papers/{link[2].partition('#')[0]}")
        return f"{link[1]} (`{path}`)" if path.endswith(".md") and is_ours else link[1]

    lead, *rest = re.split(r"^## (.*)$", _LINK.sub(relinked, page).partition("\n")[2], flags=re.MULTILINE)
    sections = zip(rest[::2], map(_html, rest[1::2]), strict=True)
    return Prose(_html(lead), {heading: body for heading, body in sections if body})


def caption_html(caption: str) -> Markup:
    """The paragraphs after its title."""
    parts = publish_parts(body_of(caption), writer="html5", settings_overrides=_PLAIN_DOCUTILS)
    return Markup(_lowered(parts["body"]))


def with_subscripts(text: str) -> Markup:
    """Sets the S of α_S low. The underscore stays, hidden, so that a search for it finds the text."""
    return Markup(_lowered(str(escape(text))))


def breakable(key: str) -> Markup:
    """A dotted key that a narrow page breaks at its dots."""
    return Markup(".<wbr>").join(key.split("."))


def _lowered(html: str) -> str:
    """Only in running text."""
    pieces = _NOT_TEXT.split(html)
    pieces[::2] = [_SUBSCRIPT.sub(r"<sub><span hidden>_</span>\1</sub>", text) for text in pieces[::2]]
    return "".join(pieces)


def _html(markdown: str) -> Markup:
    html = _lowered(_parser().render(markdown))
    # What is wider than a phone scrolls by itself, and so must be reachable by keyboard.
    html = html.replace("<table>", '<div class="wide" tabindex="0"><table>').replace(
        "</table>", "</table></div>"
    )
    return Markup(html.replace('<div class="math block">', '<div class="wide math" tabindex="0">').strip())


@cache
def _parser() -> MarkdownIt:
    def mathml(latex: str, options: dict[str, Any]) -> str:
        latex = re.sub(r"\\arg\b", r"\\operatorname{arg}", latex)  # which the converter does not know
        return convert(latex, display="block" if options["display_mode"] else "inline")

    return MarkdownIt("commonmark", {"html": False}).enable("table").use(dollarmath_plugin, renderer=mathml)
