"""The library's reference, from the signatures and docstrings in its source."""

import ast
import textwrap
from collections.abc import Iterator
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]


def library_reference(packages: list[str]) -> str:
    """In Markdown. The source is read and not imported, so defaults keep the names that it gives them."""
    parts = []
    for package in packages:
        parts.append(f"## `attractor_atlas.{package}`")
        for node in ast.parse((_PACKAGE / package / "__init__.pyi").read_bytes()).body:
            if isinstance(node, ast.ImportFrom):
                origin = [package] * (node.level == 1) + (node.module or "").removeprefix(
                    "attractor_atlas."
                ).split(".")
                for alias in node.names:
                    parts += _entry(package, [part for part in origin if part], alias.name)
    return "\n\n".join(parts)


def _entry(package: str, origin: list[str], name: str) -> Iterator[str]:
    is_module = _PACKAGE.joinpath(*origin, f"{name}.py").exists()
    tree = ast.parse(_PACKAGE.joinpath(*origin, *[name] * is_module).with_suffix(".py").read_bytes())
    yield f"### `{package}.{name}`"
    if is_module:
        yield f"A module. {ast.get_docstring(tree)}"
        return
    for node, following in zip(tree.body, [*tree.body[1:], None], strict=True):
        if isinstance(node, ast.FunctionDef) and node.name == name:
            yield from _described(_signature(node), ast.get_docstring(node))
        elif isinstance(node, ast.ClassDef) and node.name == name:
            yield from _described(f"class {name}", ast.get_docstring(node))
            yield from filter(None, ["\n".join(_members(node))])
        elif (
            isinstance(node, ast.Assign | ast.AnnAssign) and ast.unparse(node).split()[0].rstrip(":") == name
        ):
            yield from _described(ast.unparse(node), _text(following))


def _members(owner: ast.ClassDef) -> Iterator[str]:
    for node, following in zip(owner.body, [*owner.body[1:], None], strict=True):
        if isinstance(node, ast.AnnAssign):
            code, text = ast.unparse(node), _text(following)
        elif isinstance(node, ast.FunctionDef):
            is_property = any("property" in ast.unparse(decorator) for decorator in node.decorator_list)
            code = node.name if is_property else _signature(node).replace("__init__", owner.name)
            text = ast.get_docstring(node) or ""
        else:
            continue
        if not code.startswith("_"):
            yield f"- `{code}` {' '.join(text.split())}".rstrip()


def _signature(node: ast.FunctionDef) -> str:
    arguments = ast.unparse(node.args).removeprefix("self").removeprefix("cls").removeprefix(", ")
    result = f" -> {ast.unparse(node.returns)}" if node.returns and node.name != "__init__" else ""
    return f"{node.name}({arguments}){result}"


def _described(code: str, text: str | None) -> Iterator[str]:
    yield f"```text\n{textwrap.fill(code, 110, subsequent_indent='    ')}\n```"
    if text:
        yield text


def _text(node: ast.stmt | None) -> str:
    """The docstring that follows an attribute, if there is one."""
    is_text = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    return " ".join(str(node.value.value).split()) if is_text else ""  # type: ignore[union-attr]
