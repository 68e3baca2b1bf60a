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
    modules = {
        "mine/__init__": "from .first import value",
        "mine/first": "value = 1",
        "mine/step": "from . import relative\nimport beside, numpy\ndef run():\n    import mine._hidden.lazy",
        "mine/relative": "from mine.deep import value\nfrom .settings import Settings",
        "mine/_hidden/lazy": "",
        "mine/deep": "value = 1",
        "beside": "import scipy.fft, os",
        "mine/settings": "",
        "mine/unrelated": "",
    }
    for name, code in modules.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / f"{name}.py").write_text(code)

    def fingerprint():
        planner = CodeIndex(tmp_path / "cache.json", {"mine": str(tmp_path / "mine")}, finds_more=True)
        found, (packages, libraries) = planner.fingerprint(["mine.step"]), planner.outside("mine.step")
        planner.save()
        assert libraries == {"numpy", "scipy"}
        assert (
            CodeIndex(tmp_path / "cache.json", packages).fingerprint(["mine.step"]) == found
        )  # as a job does
        return found

    for name, code in modules.items():
        before = fingerprint()
        (tmp_path / f"{name}.py").write_text(f"{code}\nedited = True")
        assert (fingerprint() != before) == (name not in ("mine/settings", "mine/unrelated")), name


@pytest.mark.parametrize(
    "code",
    [
        "import attractor_atlas",
        "from attractor_atlas import cohen",
        "from attractor_atlas.cohen import Network",
    ],
)
def test_a_users_step_depends_on_what_our_lazy_namespaces_offer(tmp_path, code):
    (tmp_path / "step.py").write_text(code)
    index = CodeIndex(tmp_path / "cache.json", {"step": str(tmp_path / "step.py")})
    assert "attractor_atlas.cohen.activation" in index.closure(["step"])


def test_a_digest_is_the_same_on_every_python():
    """CI runs this on each version. `ast.dump`, the obvious way, differs among them."""
    code = (
        b"class A(B):\n    def f(self, x=1, *, y: int = 2):\n        return f'{x!r:>{y}} {x}', [z for z in x]"
    )
    assert (
        read_source(code, "attractor_atlas.step").digest
        == "8826c1b127cba3bd3cf5792c99745f255b1059720a0273ddb1ffeb5f44e63e54"
    )
