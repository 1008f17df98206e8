"""Reading a code cell's statements, and cutting it down to those that marking needs."""

import ast
import warnings
from collections.abc import Callable

from IPython.core.inputtransformer2 import TransformerManager

_DEFINITIONS = (ast.Import, ast.ImportFrom, ast.FunctionDef, ast.ClassDef)


def statements(source: str) -> list[ast.stmt]:
    """The top-level statements, with magics turned into calls; none if the cell does not parse."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(TransformerManager().transform_cell(source)).body
    except (SyntaxError, ValueError, RuntimeError, MemoryError):
        return []


def checked(statement: ast.stmt) -> tuple[str, str] | None:
    """For ``check(function, exercise)``, the function's name and the text of the call."""
    match statement:
        case ast.Expr(ast.Call(ast.Name("check"), [ast.Name(name), _, *_])):
            return name, ast.unparse(statement)
    return None


def bound_by(statement: ast.stmt) -> set[str]:
    """The names that an import, a definition or an assignment binds."""
    match statement:
        case ast.Import(names) | ast.ImportFrom(_, names):
            return {alias.asname or alias.name.split(".")[0] for alias in names}
        case ast.FunctionDef(name) | ast.ClassDef(name):
            return {name}
        case ast.Assign(targets):
            return {name for target in targets for name in names_in(target)}
        case ast.AnnAssign(target):
            return names_in(target)
    return set()


def names_in(tree: ast.AST) -> set[str]:
    return {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}


def without_displays(source: str) -> str:
    """The cell without its checks, which we make ourselves, or the widgets and pictures."""
    return _keeping(source, lambda statement: not _is_display(statement))


def only_definitions(source: str) -> str:
    """The cell's imports, functions and classes, and assignments that call nothing."""
    return _keeping(source, _is_definition) if statements(source) else ""


def _is_display(statement: ast.stmt) -> bool:
    match statement:
        case ast.Expr(ast.Call(ast.Name("check" | "watch") | ast.Attribute(ast.Name("lesson")))):
            return True
    return False


def _is_definition(statement: ast.stmt) -> bool:
    match statement:
        case ast.Assign(value=value):
            calls = any(isinstance(node, ast.Call) for node in ast.walk(value))
            return isinstance(value, ast.Lambda) or not calls
    return isinstance(statement, _DEFINITIONS)


def _keeping(source: str, wanted: Callable[[ast.stmt], bool]) -> str:
    body = statements(source)
    try:
        kept = list(filter(wanted, body))
        return source if kept == body else "\n".join(map(ast.unparse, kept))
    except (RecursionError, ValueError):  # it parses, but is too deep or large to write out again
        return source
