"""Describes every call that returns a status, for c-tests/misuse/misuse.c.

A parameter that this cannot give a sound value is an error, so no new call goes untested.
"""

import re

from c_header import CALLS, STRUCTS, Call, Item

FLOATS = ("double", "float")
ARRAYS = [
    "spectrum",
    "values",
    "certified",
    "factors",
    "counts",
    "states",
    "storage",
    "workspace",
    "buffer",
    "results",
]
COUNTS = {
    "bands": "BANDS",
    "index": "3",
    "value_count": "SPECTRA * BANDS",
    "result_count": "SPECTRA",
}
CAPACITIES = ("size", "capacity", "workspace_size")
OPTIONS = {"viewing": "TRISTIM_VIEWING_D65_2", "number_type": "TRISTIM_NUMBER_F32"}
PRIVATE = ("tristim_illuminant", "tristim_observer", "tristim_accumulator")
# The sample's passband has no curves.
UNREAD = "curve_grid"


def float_fields(struct: str, path: str = "") -> list[str]:
    fields = []
    for field in [] if struct in PRIVATE else STRUCTS.get(struct, []):
        if field.type in FLOATS and field.dimensions:
            fields += [
                f"{path}{field.name}[{row}][{column}]" for row in range(3) for column in range(3)
            ]
        elif field.type in FLOATS:
            fields.append(path + field.name)
        elif field.name != UNREAD:
            fields += float_fields(field.type, f"{path}{field.name}.")
    return fields


def sample(call: Call, parameter: Item, pointee: str) -> str:
    """The name of the variable in samples.h that holds a sound value."""
    suffix = re.sub("_u16", "_f32", "".join(re.findall(r"_(?:f32|q15|u16)$", call.name)))
    if parameter.name in ("weights", "bytes"):
        return ("blue_table" if "brightness" in call.name else "table") + suffix + ".words"
    if parameter.name == "accumulator":
        return ("empty" if "_add" in call.name else "full") + "_accumulator" + suffix
    if pointee == "char":
        return "text"
    return pointee.removeprefix("tristim_")


def pointer(call: Call, parameter: Item) -> str:
    is_input = parameter.type.startswith("const") and not parameter.type.endswith("**")
    pointee = (
        "void *" if parameter.type.endswith("**") else re.sub(r"const | \*", "", parameter.type)
    )
    is_updated = parameter.name in ("spectrum", "info") or call.name.startswith(
        "tristim_accumulator_add"
    )
    value = f"sample_{sample(call, parameter, pointee)}"
    content = f"&{value}, sizeof {value}" if is_input or is_updated else "NULL, 0"
    aligned = "uint64_t" if pointee in ("void", "tristim_weights") else pointee
    if pointee in FLOATS:
        places = ["0", f"(BANDS - 1) * sizeof({pointee})"] if parameter.name in ARRAYS else ["0"]
    else:
        places = [f"offsetof({pointee}, {field})" for field in float_fields(pointee)]
    role = "INPUT" if is_input else "OUTPUT"
    if parameter.name in ("geometry", "backing"):
        role = "OPTIONAL"
    elif parameter.name == "workspace":
        role = "SCRATCH"
    elif parameter.name == "spectrum" and not is_input:
        role = "UPDATED"
    is_single = pointee == "float" or pointee.endswith("_f32")
    floats = f"{int(is_single)}, {len(places)}, {{{', '.join(places) or 0}}}"
    return f"{role}, 0, {content}, ALIGNMENT({aligned}), {floats}"


def argument(call: Call, parameter: Item) -> str:
    if parameter.type.endswith("*"):
        return pointer(call, parameter)
    if parameter.type in FLOATS:
        role, value = "REAL", "1"
    elif parameter.type == "size_t":
        role, value = (
            ("CAPACITY", "ROOM")
            if parameter.name in CAPACITIES
            else ("LENGTH", COUNTS[parameter.name])
        )
        role = {"index": "OPTION", "value_count": "CAPACITY", "result_count": "CAPACITY"}.get(
            parameter.name, role
        )
    else:
        role, value = (
            ("OPTION" if parameter.type == "uint32_t" else "FIXED"),
            OPTIONS.get(parameter.name, "1"),
        )
    return f"{role}, {value}, NULL, 0, 0, {int(parameter.type == 'float')}, 0, {{0}}"


def passed(parameter: Item, index: int) -> str:
    member = (
        "pointer"
        if parameter.type.endswith("*")
        else "real"
        if parameter.type in FLOATS
        else "whole"
    )
    return f"({parameter.type})values[{index}].{member}"


def main() -> None:
    calls = [call for call in CALLS if call.returns == "tristim_status" and call.parameters]
    for call in calls:
        arguments = ", ".join(
            passed(parameter, index) for index, parameter in enumerate(call.parameters)
        )
        print(
            f"static tristim_status call_{call.name}(const value *values) {{ return {call.name}({arguments}); }}"
        )
    print("static const call calls[] = {")
    for call in calls:
        described = ", ".join(f"{{{argument(call, parameter)}}}" for parameter in call.parameters)
        print(f'    {{"{call.name}", call_{call.name}, {len(call.parameters)}, {{{described}}}}},')
    print("};")


if __name__ == "__main__":
    main()
