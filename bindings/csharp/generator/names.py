"""The C# name of each type, constant and call of tristim.h, and its comment as XML."""

import re
from html import escape

from c_header import CALLS, DEFINES, ENUMS, SOURCE, STRUCTS, Call, Item

NUMBERS = {
    "void": "void",
    "char": "byte",
    "double": "double",
    "float": "float",
    "size_t": "nuint",
    "int32_t": "int",
    "uint8_t": "byte",
    "uint16_t": "ushort",
    "uint32_t": "uint",
    "uint64_t": "ulong",
}
RENAMED = {
    "tristim_action": "ActionSpectrum",  # Action is one of System's types.
    "tristim_error": "Status",
    "tristim_flag": "Flags",
}
# C passes an option as an integer. These are the parameters and fields that hold one.
OPTIONS = {
    **{name.removeprefix("tristim_"): name for name in ENUMS},
    "corrected": "tristim_bandpass",
    "correction": "tristim_metamerism",
    "number_type": "tristim_number",
    "response": "tristim_density_status",
    "states": "tristim_band",
}
OPAQUE = re.findall(r"^typedef struct (\w+) \1;", SOURCE, re.MULTILINE)
# The calls that start with one of these types' names, or take it first, are its methods.
OWNERS = [*OPAQUE, "tristim_reading", "tristim_accumulator"]
MAKERS = ["tristim_grid", "tristim_illuminant", "tristim_observer"]


def pascal(name: str) -> str:
    """`tristim_lab_f32` is LabF32. An underscore between two digits stays."""
    words = re.split(r"(?<!\d)_|_(?!\d)", name.lower().removeprefix("tristim_"))
    return "".join(word.capitalize() for word in words)


def camel(name: str) -> str:
    return name[0] + pascal(name)[1:]


def element(c_type: str) -> str:
    return re.sub(r"const |[ *]", "", c_type)


def holds_pointers(name: str) -> bool:
    """Such a struct keeps its C name, and a class of the safe layer stands for it."""
    fields = STRUCTS.get(name, [])
    return name in OPAQUE or any("*" in each.type or holds_pointers(each.type) for each in fields)


def type_name(name: str) -> str:
    return NUMBERS.get(name) or RENAMED.get(name) or pascal(name)


def safe_type(item: Item) -> str:
    """The type of an item, or of what it points to."""
    name = element(item.type)
    is_option = name in ("uint32_t", "uint8_t") and item.name in OPTIONS
    return type_name(OPTIONS[item.name] if is_option else name)


def raw_type(item: Item) -> str:
    name = element(item.type)
    return (name if holds_pointers(name) else safe_type(item)) + "*" * item.type.count("*")


def member_name(enum: str, member: str) -> str:
    return pascal(member.removeprefix(enum.upper() + "_"))


def field_name(struct: str, field: str) -> str:
    """C# does not let a field have its struct's name."""
    return "Value" if pascal(field) == type_name(struct) else pascal(field)


def receiver(call: Call) -> Item | None:
    """The parameter that is `this`."""
    return next((each for each in call.parameters[:1] if element(each.type) in OWNERS), None)


def method(call: Call) -> tuple[str, str]:
    """The class and the name of a call's method."""
    this = receiver(call)
    prefixed = [name for name in OWNERS + MAKERS if call.name.startswith(name + "_")]
    owner = element(this.type) if this else [*prefixed, "tristim_colorimetry"][0]
    return type_name(owner), pascal(call.name.removeprefix(owner + "_"))


SPELLINGS = {
    **{name: type_name(name) for name in [*STRUCTS, *ENUMS]},
    **{call.name: ".".join(method(call)) for call in CALLS},
    **{name: "Colorimetry." + pascal(name) for name in DEFINES},
    **{enum.upper() + "_": type_name(enum) for enum in ENUMS},
    **{
        member: f"{type_name(enum)}.{member_name(enum, member)}"
        for enum, members in ENUMS.items()
        for member in members
    },
    "TRISTIM_OK": "Status.Ok",
    "tristim_layout_": "Colorimetry.Layout...",
}


def comment_above(pattern: str) -> str:
    found = re.search(rf"((?:^ *//.*\n)*)^ *{pattern}", SOURCE, re.MULTILINE)
    return " ".join(re.sub(r"(?m)^ *//", "", found[1]).split()) if found else ""


def summary(text: str, translated: bool = True) -> str:
    def code(match: re.Match[str]) -> str:
        word = match[1]
        spelled = pascal(word) if word.startswith("_") and word.isupper() else word
        return f"<c>{SPELLINGS.get(word, spelled) if translated else word}</c>"

    return f"/// <summary>{re.sub(r'`([^`]*)`', code, escape(text, quote=False))}</summary>"


def call_comments() -> dict[str, str]:
    """A comment that starts "The same" needs the one above it, which an editor does not show."""
    comments: dict[str, str] = {}
    previous = ""
    for call in CALLS:
        text = comment_above(rf"TRISTIM_API\s+[\w *]+\b{call.name}\(")
        if text.startswith("The same") and not text.startswith("The same as `"):
            text = f"{text} For `{previous}`: {comments[previous]}"
        else:
            previous = call.name
        comments[call.name] = text
    return comments


CALL_COMMENTS = call_comments()
