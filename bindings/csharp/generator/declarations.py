"""The enums, structs, constants and calls of tristim.h, as C# declares them."""

import math
from collections.abc import Iterator

from c_header import ALIASES, CALLS, DEFINES, ENUMS, STRUCTS, Item, comment
from names import (
    CALL_COMMENTS,
    NUMBERS,
    OPAQUE,
    camel,
    comment_above,
    field_name,
    holds_pointers,
    member_name,
    pascal,
    raw_type,
    summary,
    type_name,
)

BOOLEANS = ("passed", "is_linear")
ZEROS = {"tristim_error": ("Ok", "The call succeeded."), "tristim_flag": ("None", "No remarks.")}


def enums() -> Iterator[str]:
    for enum, members in ENUMS.items():
        yield summary(comment(enum))
        if enum == "tristim_flag":
            yield "[System.Flags]"
        yield f"public enum {type_name(enum)} : {NUMBERS[ALIASES[enum]]} {{"
        if enum in ZEROS:
            yield from (summary(ZEROS[enum][1]), f"{ZEROS[enum][0]} = 0,")
        for member, value in members.items():
            yield summary(comment_above(f"{member} ="))
            yield f"{member_name(enum, member)} = {value},"
        yield "}"


def constants() -> Iterator[str]:
    yield "public static partial class Colorimetry {"
    for name, value in DEFINES.items():
        if name != "TRISTIM_OK":
            yield summary(comment_above(rf"#define {name}\b") or "A part of the version.")
            yield f"public const int {pascal(name)} = {value};"
    yield "}"


def plain_field(struct: str, field: Item) -> Iterator[str]:
    """A public field, or a private one behind a property that needs no unsafe code."""
    kind, name, hidden = raw_type(field), field_name(struct, field.name), f"_{field.name}"
    text, length = comment(struct, field.name), math.prod(field.shape)
    if field.shape:
        yield f"private fixed {kind} {hidden}[{length}];"
        pinned = f"fixed ({kind}* start = {hidden})"
        if field.type == "char":
            yield summary(text.replace(" It ends with a NUL.", ""))
            yield f"public string {name} {{ get {{ {pinned} return Text.Read(start); }} }}"
        else:
            yield summary(text + (" Row after row." if len(field.shape) > 1 else ""))
            yield f"public IReadOnlyList<{kind}> {name} {{"
            yield f"get {{ {pinned} return Arrays.Read(start, {length}); }}"
            yield f"set {{ {pinned} Arrays.Write(value, start, {length}, nameof({name})); }} }}"
    elif field.type == "size_t":
        yield from (f"private nuint {hidden};", summary(text), f"public int {name} {{")
        yield f"readonly get => checked((int){hidden});"
        yield f"set => {hidden} = Require.Size(value, nameof({name})); }}"
    elif field.name in BOOLEANS:
        text = text.replace("1 if", "True if").replace("else 0", "else false")
        yield from (f"private readonly uint {hidden};", summary(text))
        yield f"public readonly bool {name} => {hidden} != 0;"
    else:
        yield from (summary(text), f"public {kind} {name};")


def plain_structs() -> Iterator[str]:
    for struct, fields in STRUCTS.items():
        if holds_pointers(struct):
            continue
        name, names = type_name(struct), [field_name(struct, each.name) for each in fields]
        yield summary(comment(struct).split(" Start from `TRISTIM_")[0])
        yield f"[StructLayout(LayoutKind.Sequential)] public unsafe struct {name} {{"
        for field in fields:
            yield from plain_field(struct, field)
        if len({(field.type, field.dimensions) for field in fields}) == 1:
            parameters = [f"{raw_type(field)} {camel(field.name)}" for field in fields]
            yield summary("Sets every field.")
            yield f"public {name}({', '.join(parameters)}) {{"
            yield from (f"{each} = {each[0].lower()}{each[1:]};" for each in names)
            yield "}"
        shown = ", ".join(f"(nameof({each}), {each})" for each in names)
        yield summary("The fields, with a decimal point in every culture.")
        yield f"public override string ToString() => Text.Describe({shown}); }}"


def raw_structs() -> Iterator[str]:
    for struct in OPAQUE:
        yield summary(comment_above(f"typedef struct {struct} "), translated=False)
        yield f"public struct {struct} {{ }}"
    for struct in filter(holds_pointers, STRUCTS):
        yield summary(comment(struct), translated=False)
        yield f"[StructLayout(LayoutKind.Sequential)] public unsafe struct {struct} {{"
        for field in STRUCTS[struct]:
            kind, length = raw_type(field), math.prod(field.shape)
            text = summary(comment(struct, field.name) or "Private.", translated=False)
            if not field.shape:
                yield from (text, f"public {kind} {field.name};")
            elif "*" in kind:  # C# has no fixed array of pointers.
                for index in range(length):
                    yield from (text, f"public {kind} {field.name}{index};")
            else:
                yield from (text, f"public fixed {kind} {field.name}[{length}];")
        yield "}"


def calls() -> Iterator[str]:
    yield summary("Every call of tristim.h, under its own name and with no checks added.")
    yield "public static unsafe class Native {"
    for call in CALLS:
        parameters = ", ".join(f"{raw_type(each)} {each.name}" for each in call.parameters)
        yield summary(CALL_COMMENTS[call.name], translated=False)
        yield '[DllImport("tristim", CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]'
        yield f"public static extern {raw_type(Item(call.returns, '', ''))} {call.name}({parameters});"
    yield "}"


def declarations() -> Iterator[str]:
    yield from ("namespace Tristim {", *enums(), *constants(), *plain_structs(), "}")
    yield from ("namespace Tristim.Interop {", *raw_structs(), *calls(), "}")
