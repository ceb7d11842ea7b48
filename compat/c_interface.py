"""Compares a released tristim.h with today's, by writing assertions for a C compiler to judge.

Both headers go into one source, the released one with `old_` or `OLD_` before its names. So the
compiler of any target compares the layouts of that target, and no number is written down.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

# A later release may raise these. The released programs show that their own buffers still do.
MAY_RISE = re.compile(
    r"TRISTIM_(\w*(FORMAT|PROFILE)_VERSION|VERSION_(MAJOR|NUMBER)|\w+_WORDS|\w*WORKSPACE\w*|MAX_TILES)"
)
# These need only exist. The released programs use the initializers.
ANY_VALUE = re.compile(r"TRISTIM_((READERS_)?H|API|VERSION(_MINOR|_PATCH)?|\w+_INIT)")
BAND_COUNTS = [1, 3, 31, 471, 8192]


@dataclass(frozen=True)
class Header:
    """The declarations of a header. Each call, alias and field maps to its type."""

    text: str
    calls: dict[str, str]
    aliases: dict[str, str]
    structs: dict[str, dict[str, str]]
    constants: list[str]
    macros: dict[str, bool]
    """Whether each macro takes an argument."""


def fields(body: str) -> dict[str, str]:
    declarations = re.findall(r"\s*([^;]*?)(\w+)((?:\[\w+\])*);", body)
    return {name: kind + dimensions for kind, name, dimensions in declarations}


def parse(text: str) -> Header:
    code = re.sub(r"//[^\n]*|/\*.*?\*/", "", text, flags=re.DOTALL)
    calls = re.findall(
        r"^(?:TRISTIM_API\s+)?([\w *]+?)(tristim_\w+)(\([^;]*\));", code, re.MULTILINE
    )
    structs = re.findall(r"typedef struct \w* ?\{(.*?)\} (\w+);", code, re.DOTALL)
    aliases = re.findall(r"typedef (?!enum)([\w ]+) (\w+);", code)
    macros = re.findall(r"#define (TRISTIM_\w+)(\()?", code)
    return Header(
        text,
        {name: f"{result}(*){' '.join(rest.split())}" for result, name, rest in calls},
        {name: kind for kind, name in aliases},
        {name: fields(body) for body, name in structs},
        re.findall(r"^\s+(TRISTIM_\w+) = ", code, re.MULTILINE),
        {name: bool(bracket) for name, bracket in macros},
    )


def unread_names(header: Header) -> set[str]:
    """What the parser passed over, and so would go unchecked."""
    code = re.sub(r"//[^\n]*|/\*.*?\*/", "", header.text, flags=re.DOTALL)
    read = {*header.calls, *header.aliases, *header.structs, *header.constants, *header.macros}
    return set(re.findall(r"\b(?:tristim|TRISTIM)_\w+", code)) - read - {"TRISTIM_DLL"}


def require(condition: str, otherwise: str) -> str:
    return f'_Static_assert({condition}, "{otherwise}");'


def same_type(value: str, kind: str, name: str) -> str:
    condition = f"__builtin_types_compatible_p(__typeof__({value}), {kind})"
    return require(condition, f"the type of {name} has changed")


def struct_assertions(name: str, old: dict[str, str], new: dict[str, str]) -> Iterator[str]:
    for field, kind in old.items():
        yield same_type(f"(({name} *)0)->{field}", kind, f"{name}.{field}")
        same_offset = f"offsetof({name}, {field}) == offsetof(old_{name}, {field})"
        yield require(same_offset, f"{name}.{field} has moved")
    yield require(f"_Alignof({name}) == _Alignof(old_{name})", f"{name} is aligned differently")

    added = [field for field in new if field not in old]
    if not added:
        yield require(f"sizeof({name}) == sizeof(old_{name})", f"the size of {name} has changed")
    may_grow = next(iter(old)) == "size"
    for field in added:
        yield require(str(int(may_grow)), f"{name} cannot grow, but has gained {field}")
        # An old program leaves anything in the padding at the end.
        is_past = f"offsetof({name}, {field}) >= sizeof(old_{name})"
        yield require(is_past, f"{name}.{field} lies within the released size")


def constant_assertions(old: Header) -> Iterator[str]:
    for name in old.macros:
        yield f'#ifndef {name}\n#error "{name} is gone"\n#endif'
    for name in [*old.constants, *old.macros]:
        if ANY_VALUE.fullmatch(name):
            continue
        uses = [f"{name}({bands})" for bands in BAND_COUNTS] if old.macros.get(name) else [name]
        test, fault = (">=", "has fallen") if MAY_RISE.fullmatch(name) else ("==", "has changed")
        for use in uses:
            yield require(f"(long long)({use}) {test} (long long)(OLD_{use})", f"{use} {fault}")


def comparison(old: Header, new: Header) -> str:
    """C source that compiles only if `new` keeps all that `old` declares."""
    renamed = re.sub(r"\bTRISTIM_", "OLD_TRISTIM_", re.sub(r"\btristim_", "old_tristim_", old.text))
    lines = [renamed, new.text, *constant_assertions(old)]
    lines += [same_type(name, kind, name) for name, kind in old.aliases.items()]
    lines += [same_type(f"&{name}", kind, name) for name, kind in old.calls.items()]
    for name, old_fields in old.structs.items():
        lines += struct_assertions(name, old_fields, new.structs.get(name, {}))
    return "\n".join(lines) + "\n"


def program_with_every_call(old: Header) -> str:
    """C source that links and loads only if the library has all the released calls."""
    addresses = "".join(f"    (void (*)(void)){name},\n" for name in old.calls)
    return (
        f"#include <tristim.h>\nvoid (*volatile calls[])(void) = {{\n{addresses}}};\n"
        "int main(void) { return calls[0] == NULL; }\n"
    )
