"""Checks that a binding uses each call of include/tristim.h, or says why it does not.

    python3 bindings/coverage.py cpp|python|csharp

Each line of bindings/LANGUAGE/left-out.txt is `NAME [NAME...]: reason`. A name is that of a C call,
and may hold `*`. It is stale, and fails the check, if it matches no call that the binding lacks.
"""

import ast
import itertools
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

from c_header import CALLS, ROOT

COMMENT_OR_TEXT = r"""//.*|/\*(?s:.*?)\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'"""


def names_in(code: str) -> set[str]:
    """The C names that C++ or C# code uses, outside comments, strings and declarations."""
    code = re.sub(COMMENT_OR_TEXT, " ", code)
    return set(re.findall(r"\btristim_\w+", re.sub(r"\bextern\b[^;]*;", " ", code)))


def used_by_cpp() -> set[str]:
    """Reads the preprocessor's output, because macros paste some names together."""
    compiler = shlex.split(os.environ.get("CXX", "c++"))
    command = [*compiler, "-std=c++17", "-E", "-Iinclude", "-x", "c++", "include/tristim.hpp"]
    output = subprocess.check_output(command, cwd=ROOT, text=True)
    _, *parts = re.split(r'^# \d+ "(.*)".*$', output, flags=re.MULTILINE)
    by_file = zip(parts[::2], parts[1::2], strict=True)
    return names_in("".join(code for file, code in by_file if file.endswith(".hpp")))


def used_by_csharp() -> set[str]:
    """The safe layer is src/ and the methods that are generated. A bare declaration is no use."""
    project = ROOT / "bindings" / "csharp"
    with tempfile.TemporaryDirectory() as generated:
        generator = project / "generator" / "generate.py"
        subprocess.run([sys.executable, "-B", generator, generated], check=True)
        sources = [*(project / "src").rglob("*.cs"), *Path(generated).glob("*.cs")]
        return names_in("\n".join(path.read_text("utf-8") for path in sources))


class PythonPackage:
    """The package names each call by a string without `tristim_`, whole or put together."""

    def __init__(self, folder: Path) -> None:
        modules = [ast.parse(path.read_text("utf-8")) for path in folder.rglob("*.py")]
        nodes = [node for module in modules for node in ast.walk(module)]
        self.parents = {child: node for node in nodes for child in ast.iter_child_nodes(node)}
        self.calls = [node for node in nodes if isinstance(node, ast.Call)]

    def names(self) -> Iterator[str]:
        for node in self.parents:
            if isinstance(node, ast.Constant | ast.BinOp | ast.JoinedStr) and self.may_name(node):
                yield from self.strings(node)

    def may_name(self, node: ast.AST) -> bool:
        """Leaves out docstrings, `__all__`, errors, fields of results, and parts of longer names."""
        parent = self.parents[node]
        if isinstance(parent, ast.Expr | ast.BinOp | ast.JoinedStr | ast.Compare):
            return False
        if isinstance(parent, ast.Subscript):
            return ast.unparse(parent.value).endswith("calls")
        return not any(
            isinstance(outer, ast.Raise)
            or (isinstance(outer, ast.Assign) and ast.unparse(outer.targets[0]) == "__all__")
            for outer in self.around(node)
        )

    def around(self, node: ast.AST) -> Iterator[ast.AST]:
        while node in self.parents:
            node = self.parents[node]
            yield node

    def strings(self, node: ast.AST, seen: tuple[ast.AST, ...] = ()) -> set[str]:
        """The strings that an expression can give, as far as the source shows."""
        if node in seen:
            return set()
        joined: list[ast.expr] = []
        choices: list[ast.expr] = []
        match node:
            case ast.Constant(str(text)):
                return {text}
            case ast.BinOp(text_if_true, ast.Mult(), _):
                return {"", *self.strings(text_if_true, (*seen, node))}
            case ast.BinOp(left, ast.Add(), right):
                joined = [left, right]
            case ast.JoinedStr(parts):
                joined = parts
            case ast.FormattedValue(value) | ast.Subscript(value):
                choices = [value]
            case ast.IfExp(_, either, other):
                choices = [either, other]
            case ast.Dict(_, values) | ast.Tuple(values) | ast.List(values):
                choices = values
            case ast.Name():
                choices = list(self.sources(node))
        found = [self.strings(part, (*seen, node)) for part in joined or choices]
        return set(map("".join, itertools.product(*found))) if joined else set().union(*found)

    def sources(self, name: ast.Name) -> Iterator[ast.expr]:
        """What is assigned to a name in the scopes around it, or passed for it as a parameter."""
        for scope in self.around(name):
            if isinstance(scope, ast.FunctionDef):
                yield from self.passed(scope, name.id)
            if isinstance(scope, ast.FunctionDef | ast.Module):
                for node in scope.body if isinstance(scope, ast.Module) else ast.walk(scope):
                    match node:
                        case ast.Assign([ast.Name(to)], value) if to == name.id:
                            yield value
                        case ast.AnnAssign(ast.Name(to), _, ast.expr() as value) if to == name.id:
                            yield value

    def passed(self, function: ast.FunctionDef, parameter: str) -> Iterator[ast.expr]:
        parameters = [one.arg for one in function.args.args if one.arg not in ("self", "cls")]
        for call in self.calls if parameter in parameters else ():
            if getattr(call.func, "attr", getattr(call.func, "id", "")) == function.name:
                yield from call.args[parameters.index(parameter) :][:1]
                yield from (given.value for given in call.keywords if given.arg == parameter)


def used_by_python() -> set[str]:
    package = PythonPackage(ROOT / "bindings" / "python" / "src" / "tristim")
    return {"tristim_" + name for name in package.names()}


READERS = {"cpp": used_by_cpp, "python": used_by_python, "csharp": used_by_csharp}


def faults(lacking: list[str], listing: str) -> Iterator[str]:
    patterns = []
    for line in listing.splitlines():
        names, _, reason = line.partition(":")
        if line.strip() and not line.startswith("#"):
            patterns += names.split()
            if not reason.strip():
                yield f"left-out.txt gives no reason for {names}. Write `NAME: reason`."
    for pattern in patterns:
        if not any(fnmatchcase(call, pattern) for call in lacking):
            yield f"{pattern} is in left-out.txt, but the binding uses it or tristim.h lacks it."
    for call in lacking:
        if not any(fnmatchcase(call, pattern) for pattern in patterns):
            yield f"{call} is neither used by the binding nor listed in left-out.txt."


def main() -> None:
    if len(sys.argv) != 2 or sys.argv[1] not in READERS:
        sys.exit(f"Usage: coverage.py {'|'.join(READERS)}")
    language = sys.argv[1]
    used = READERS[language]()
    lacking = [call.name for call in CALLS if call.name not in used]
    listing = ROOT / "bindings" / language / "left-out.txt"
    found = list(faults(lacking, listing.read_text("utf-8") if listing.exists() else ""))
    if found:
        sys.exit("\n".join(f"bindings/{language}: {fault}" for fault in found))
    print(
        f"bindings/{language} uses {len(CALLS) - len(lacking)} of the {len(CALLS)} calls "
        f"of tristim.h, and leaves out {len(lacking)} on purpose."
    )


if __name__ == "__main__":
    main()
