"""What a module's source says without running it: its substance, its imports and the settings it reads."""

import ast
import hashlib
from typing import NamedTuple


class Source(NamedTuple):
    """The facts about one module that decide when its step reruns."""

    digest: str
    """Of the syntax tree without docstrings, so comments and layout do not count."""
    imports: list[str]
    """Dotted names; some may be a module's members."""
    parameters: list[str] | None
    """Of its `run` function, if it has one."""
    settings: list[str]
    """Dotted keys that it reads from a variable named `settings`."""


def read_source(code: bytes, module: str) -> Source:
    """The facts about the module named `module`, whose text is `code`.

    A package's own is named `package.__init__`.
    """
    tree = ast.parse(code, module)
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            node.body = [statement for statement in node.body if not _is_docstring(statement)]
    runs = [node.args for node in tree.body if isinstance(node, ast.FunctionDef) and node.name == "run"]
    return Source(
        digest=hashlib.sha256(_spelled(tree).encode()).hexdigest(),
        imports=_imports(tree, module),
        parameters=[parameter.arg for parameter in runs[-1].args + runs[-1].kwonlyargs] if runs else None,
        settings=_settings_read(tree),
    )


def _spelled(node: object) -> str:
    """Like `ast.dump`, without the empty fields and f-string pieces in which versions of Python differ."""
    if isinstance(node, list):
        return f"[{','.join(map(_spelled, node))}]"
    if not isinstance(node, ast.AST):
        return ascii(node)
    if isinstance(node, ast.JoinedStr):
        node.values = [piece for piece in node.values if getattr(piece, "value", None) != ""]
    given = [f"{name}={_spelled(value)}" for name, value in ast.iter_fields(node) if value not in (None, [])]
    return f"{type(node).__name__}({','.join(given)})"


def _is_docstring(node: ast.stmt) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def _imports(tree: ast.Module, module: str) -> list[str]:
    names: set[str] = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            parents = module.split(".")[: -node.level] if node.level else []
            origin = ".".join(parents + ([node.module] if node.module else []))
            names.update([origin], (f"{origin}.{alias.name}" for alias in node.names))
    return sorted(names)


def _settings_read(tree: ast.Module) -> list[str]:
    """Follows `settings.a.b` and aliases such as `sweep = settings.a`. A section used whole counts whole."""
    aliases: dict[str, set[tuple[str, ...]]] = {"settings": {()}}
    inner: set[ast.AST] = set()  # links of a longer chain, and the right-hand sides of aliases
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            inner.add(node.value)
        elif isinstance(node, ast.Assign):
            for target, value in _assigned_pairs(node):
                name, path = _chain(value)
                if isinstance(target, ast.Name) and name == "settings" and path:
                    aliases.setdefault(target.id, set()).add(path)
                    inner.add(value)
    keys: set[str] = set()
    for node in ast.walk(tree):
        if (
            isinstance(node, ast.Name | ast.Attribute)
            and isinstance(node.ctx, ast.Load)
            and node not in inner
        ):
            name, path = _chain(node)
            keys.update(".".join(start + path) for start in aliases.get(name, ()))
    return sorted(keys - {""})


def _assigned_pairs(node: ast.Assign) -> list[tuple[ast.expr, ast.expr]]:
    target = node.targets[0]
    if len(node.targets) > 1:
        return []
    if isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple):
        return list(zip(target.elts, node.value.elts, strict=False))
    return [(target, node.value)]


def _chain(node: ast.AST) -> tuple[str, tuple[str, ...]]:
    path: tuple[str, ...] = ()
    while isinstance(node, ast.Attribute):
        path, node = (node.attr, *path), node.value
    return (node.id if isinstance(node, ast.Name) else ""), path
