"""Fills the site's templates."""

import re
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from PIL import Image

from attractor_atlas import __version__
from attractor_atlas.pipeline.provenance import PUBLISHED_SEED
from attractor_atlas.pipeline.settings.trees import as_text
from attractor_atlas.reporting import statements
from attractor_atlas.reporting.captions import label_of, title_of
from attractor_atlas.reporting.site.gauge import gauge
from attractor_atlas.reporting.site.prose import breakable, with_subscripts


def render(template: str, site: dict[str, Any], to_top: str, **values: Any) -> str:
    """One self-contained page. `to_top` leads from it to the top of the site."""
    environment = Environment(
        loader=FileSystemLoader(site["templates"]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        as_text=as_text,
        breakable=breakable,
        by_cause=statements.by_cause,
        letter=lambda index: chr(ord("A") + index % 26) * (index // 26 + 1),
        counts=statements.count_outcomes,
        exceptions=statements.exceptions,
        gauge=gauge,
        label=label_of,
        measured=statements.format_measured,
        seed_range=statements.format_range,
        title_of=title_of,
        typeset=with_subscripts,
        slug=lambda text: "-".join(re.sub(r"[^\w\s-]", "", text.lower()).split()),
    )
    environment.globals.update(
        sensitivity=values.get("sensitivity"),
        site=site,
        top=to_top,
        version=__version__,
        symbols=statements.SYMBOLS,
    )
    return environment.get_template(template).render(values, departures=departures(site)) + "\n"


def departures(site: dict[str, Any]) -> dict[str, Any]:
    """The settings to give, to repeat this build."""
    scale = {"scale": site["scale"]} if site["scale"] != "paper" else {}
    return scale | ({"seed": site["seed"]} if site["seed"] != PUBLISHED_SEED else {}) | site["departures"]


def size_of(picture: str) -> tuple[int, int]:
    """In pixels, so that the page does not jump as pictures load."""
    with Image.open(picture) as image:
        return image.size
