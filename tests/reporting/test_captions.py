from pathlib import Path

from docutils.core import publish_doctree


def test_every_caption_is_plain_paragraphs():
    """reStructuredText takes two lines that start with (a) and (b) for a list."""
    for caption in Path(__file__).parents[2].glob("scripts/attractor_atlas/*/captions/*.rst"):
        document = publish_doctree(caption.read_text(), settings_overrides={"halt_level": 2})
        assert {node.tagname for node in document.children} == {"paragraph"}, caption
