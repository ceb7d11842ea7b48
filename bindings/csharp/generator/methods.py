"""The safe method of each call whose parameters follow the header's usual patterns.

A call that fits no pattern stops the build. Write its method in src/, where naming it is enough.
"""

import re
from collections.abc import Iterator
from itertools import combinations

from c_header import STRUCTS, Call, Item, starts_with_size
from names import (
    CALL_COMMENTS,
    MAKERS,
    camel,
    element,
    holds_pointers,
    method,
    raw_type,
    receiver,
    safe_type,
    summary,
    type_name,
)

# A pointer does not say how many values a call writes through it. In a call that takes arrays,
# it must be one of these, or a struct that comes last.
WRITTEN_ARRAYS = ("factors", "resampled", "results", "spectrum", "states", "wavelengths")
WRITTEN_NUMBERS = ("bad_bands", "brightness", "flags", "spoiled")
UPDATED = ("average",)
OPTIONAL = {"tristim_batch_convert": "white"}
VALUES_IN_AN_ITEM = {"tristim_batch_convert": 3}
# The arrays in these structs must have this many values.
BANDS = {"tristim_calibration": "counts.Length", "tristim_sensor": "Bands"}


def without_storage(comment: str) -> str:
    """A method makes its own storage, so what the header says of that does not apply."""
    comment = re.sub(r" in `storage`, [^.]*| into (`storage`|other storage)", "", comment)
    return re.sub(
        r" [A-Z][^.]*\bstorage\b[^.]*\.", "", comment.replace("Writes a table", "A table")
    )


class Method:
    """Gathers the parts of one method, a parameter at a time."""

    def __init__(self, call: Call, spans: tuple[str, ...] = ()) -> None:
        self.call, self.spans = call, spans
        self.parameters: list[str] = []
        self.before: list[str] = []
        self.fixed: list[str] = []
        self.arguments: list[str] = []
        self.after: list[str] = []
        self.returns, self.result = "void", ""
        self.arrays: list[str] = []
        self.unmeasured: list[str] = []
        self.measured = ""
        self.bands = "Bands"
        for item, following in zip(call.parameters, [*call.parameters[1:], None], strict=False):
            self.add(item, following)
        for name in self.unmeasured:
            if not self.measured:
                raise self.unknown(name)
            self.require_same_length(name)

    def unknown(self, name: str) -> ValueError:
        return ValueError(f"C# has no rule for `{name}` of {self.call.name}. See {__file__}.")

    def add(self, item: Item, following: Item | None) -> None:
        name, kind, is_input = camel(item.name), safe_type(item), item.type.startswith("const")
        has_length = following is not None and following.type == "size_t"
        if item is receiver(self.call):
            self.add_this(item)
        elif item.name in ("storage", "size") or item.type == "const tristim_weights **":
            self.add_new_table(item)
        elif item.type == "size_t":
            self.add_size(name)
        elif "*" not in item.type:
            self.take(f"{kind} {name}", name)
        elif item.type == "const char *":
            self.take(f"string {name}", f"{name}_")
            self.fixed.append(f"byte* {name}_ = Text.Encode({name}, nameof({name}))")
        elif kind == "void" or item.type in ("char *", "const tristim_profile **"):
            raise self.unknown(item.name)
        elif holds_pointers(element(item.type)):
            self.add_object(item)
        elif is_input and (has_length or element(item.type) not in STRUCTS):
            self.add_array(item, "ReadOnlySpan")
        elif is_input and OPTIONAL.get(self.call.name) == item.name:
            self.take(f"{kind}? {name}", f"{name}.HasValue ? &{name}_ : null")
            self.before.append(f"{kind} {name}_ = {name}.GetValueOrDefault();")
        elif is_input:
            self.take(f"{kind} {name}", f"&{name}")
        elif item.name in UPDATED:
            self.take(f"ref {kind} {name}", f"{name}_")
            self.fixed.append(f"{kind}* {name}_ = &{name}")
        elif item.name in WRITTEN_ARRAYS:
            self.add_array(item, "Span")
        elif following is None and self.is_one_value(item):
            self.add_result(item)
        else:
            raise self.unknown(item.name)

    def is_one_value(self, item: Item) -> bool:
        return not self.arrays or item.name in WRITTEN_NUMBERS or element(item.type) in STRUCTS

    def take(self, parameter: str, argument: str) -> None:
        self.parameters.append(parameter)
        self.arguments.append(argument)

    def add_this(self, item: Item) -> None:
        if element(item.type) not in STRUCTS:
            self.fixed.append("ulong* self = Words")
            self.arguments.append(f"({raw_type(item)})self")
            return
        self.before.append(f"{element(item.type)} self = state;")
        self.fixed.append("ulong* words = table.Words")
        self.arguments.append("WithTable(&self, words)")
        if not item.type.startswith("const"):
            self.after.append("state = self;")

    def add_new_table(self, item: Item) -> None:
        if item.type == "void *":
            self.before.append(f"ulong[] storage = Weights.NewStorage({self.bands});")
            self.fixed.append("ulong* storage_ = storage")
            self.arguments.append("storage_")
        elif item.type == "size_t":
            self.arguments.append("Arrays.Bytes(storage)")
        else:
            self.before.append("tristim_weights* made;")
            self.arguments.append("&made")
            self.returns, self.result = "Weights", "new Weights(storage)"

    def add_size(self, name: str) -> None:
        if not self.unmeasured:
            self.take(f"int {name}", f"Require.Size({name}, nameof({name}))")
            return
        self.measured, *others = self.unmeasured
        self.unmeasured = []
        for other in others:
            self.require_same_length(other)
        length, each = f"{self.measured}.Length", VALUES_IN_AN_ITEM.get(self.call.name)
        self.arguments.append(f"Require.Groups({length}, {each})" if each else f"(nuint){length}")

    def require_same_length(self, name: str) -> None:
        self.before.append(
            f"Require.Length({name}.Length, {self.measured}.Length, nameof({name}));"
        )

    def add_object(self, item: Item) -> None:
        name, kind, raw = camel(item.name), safe_type(item), element(item.type)
        if not item.type.startswith("const"):
            self.before.append(f"{raw} {name} = default;")
            self.arguments.append(f"&{name}")
            self.returns, self.result = kind, f"new {kind}(this, {name})"
            return
        self.before.append(f"Require.NotNull({name}, nameof({name}));")
        if raw not in STRUCTS:
            self.take(f"{kind} {name}", f"({raw}*){name}_")
            self.fixed.append(f"ulong* {name}_ = {name}.Words")
            return
        self.take(f"{kind} {name}", f"&{name}_")
        pins = f"pins, {BANDS[raw]}" if raw in BANDS else "pins"
        self.before += ["using var pins = new Pins();", f"{raw} {name}_ = {name}.Pin({pins});"]
        if raw in ("tristim_config", "tristim_grid"):
            self.bands = f"{name}_{'.grid' if raw == 'tristim_config' else ''}.bands"

    def add_array(self, item: Item, span: str) -> None:
        name, kind = camel(item.name), safe_type(item)
        self.arrays.append(name)
        self.unmeasured.append(name)
        whole = f"{span}<{kind}>" if name in self.spans else f"{kind}[]"
        self.take(f"{whole} {name}", f"Arrays.Start({name}_)")
        self.fixed.append(f"{kind}* {name}_ = {name}")
        if name not in self.spans:
            self.before.insert(0, f"Require.NotNull({name}, nameof({name}));")

    def add_result(self, item: Item) -> None:
        kind = safe_type(item)
        grows = starts_with_size(element(item.type))
        start = f"new() {{ Size = sizeof({kind}) }}" if grows else "default"
        self.before.append(f"{kind} result = {start};")
        self.arguments.append("&result")
        is_size = kind == "nuint"
        self.returns, self.result = ("int", "(int)result") if is_size else (kind, "result")

    def statement(self) -> str:
        made = f"Native.{self.call.name}({', '.join(self.arguments)})"
        if self.call.returns == "tristim_status":
            return f"Require.Ok({made});"
        if self.call.returns == "const char *":
            self.returns = "string"
            return f"return Text.Read({made});"
        self.returns = type_name(self.call.returns)
        return f"return new(_ => {made});" if self.call.returns in MAKERS else f"return {made};"

    def lines(self) -> Iterator[str]:
        (owner, name), statement = method(self.call), self.statement()
        static = "" if receiver(self.call) else "static "
        yield f"public unsafe partial class {owner} {{"
        yield summary(without_storage(CALL_COMMENTS[self.call.name]))
        if self.call.returns == "tristim_status":
            yield '/// <exception cref="TristimException">The library refused.</exception>'
        if 0 < len(self.spans) < len(self.arrays):
            yield "[EditorBrowsable(EditorBrowsableState.Never)]"
        yield f"public {static}{self.returns} {name}({', '.join(self.parameters)}) {{"
        yield from dict.fromkeys(self.before)
        yield from (f"fixed ({each})" for each in self.fixed)
        yield from (statement, *self.after)
        yield f"return {self.result}; }} }}" if self.result else "} }"


def methods(calls: list[Call]) -> Iterator[str]:
    """.NET Standard 2.0 has no spans, and what was compiled for it must run with 2.1 as well.

    So 2.1 has the methods with arrays too. It needs each mix of arrays and spans, or else a call
    with one array and one collection expression would be ambiguous.
    """
    yield "namespace Tristim {"
    for call in calls:
        plain = Method(call)
        yield from plain.lines()
        for count in range(len(plain.arrays)):
            for spans in combinations(plain.arrays, count + 1):
                yield from ("#if !NETSTANDARD2_0", *Method(call, spans).lines(), "#endif")
    yield "}"
