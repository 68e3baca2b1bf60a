import pytest

from attractor_atlas.pipeline.engine.fingerprint import CodeIndex
from attractor_atlas.pipeline.engine.sources import read_source


@pytest.mark.parametrize(
    ("code", "keys"),
    [
        ("f(settings.a.b, settings.c)", ["a.b", "c"]),
        ("x = settings.a\nf(x.b)", ["a.b"]),
        ("x, y = settings.a, settings.c\nf(x.b, y)", ["a.b", "c"]),
        ("x = settings.a\ny = x.b\nf(y.c)", ["a.b"]),
        ("f(vars(settings.a))", ["a"]),
        ("helper(settings)", []),
    ],
)
def test_settings_are_found_in_the_source(code, keys):
    assert read_source(code.encode(), "attractor_atlas.step").settings == keys


def test_a_fingerprint_follows_every_kind_of_import_and_no_other(tmp_path):
    package = tmp_path / "attractor_atlas"
    package.mkdir()
    modules = {
        "__init__": "",
        "step": "from . import relative\ndef run():\n    import attractor_atlas.lazy",
        "relative": "from attractor_atlas.deep import value",
        "lazy": "",
        "deep": "value = 1",
        "unrelated": "",
    }
    for name, code in modules.items():
        (package / f"{name}.py").write_text(code)

    def fingerprint():
        index = CodeIndex(tmp_path / "cache.json", package)
        found = index.fingerprint(["attractor_atlas.step"])
        index.save()
        return found

    for name, code in modules.items():
        before = fingerprint()
        (package / f"{name}.py").write_text(f"{code}\nedited = True")
        assert (fingerprint() != before) == (name != "unrelated"), name


def test_a_digest_is_the_same_on_every_python():
    """CI runs this on each version. `ast.dump`, the obvious way, differs among them."""
    code = (
        b"class A(B):\n    def f(self, x=1, *, y: int = 2):\n        return f'{x!r:>{y}} {x}', [z for z in x]"
    )
    assert (
        read_source(code, "attractor_atlas.step").digest
        == "8826c1b127cba3bd3cf5792c99745f255b1059720a0273ddb1ffeb5f44e63e54"
    )
