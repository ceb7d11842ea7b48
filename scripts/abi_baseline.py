"""Prints c-tests/abi.c, the baseline of the API as it is now, for a 64-bit host.

Run it after adding to the API. The new baseline may only gain lines.
"""

import subprocess
import tempfile
from pathlib import Path

from c_header import CALLS, CONSTANTS, STRUCTS

PREAMBLE = """\
/* The released ABI, written by scripts/abi_baseline.py. Lines are only ever added. This fails to
 * compile, link or run if a call goes, or a signature, a layout or a constant changes. */
#include "check.h"

#define CALL(returns, name, parameters) { returns (*volatile call) parameters = name; CHECK(call != NULL); }
#define FIELD(owner, type, name, dimensions, offset) \\
    { static owner value; type (*field) dimensions = &value.name; CHECK((char *)field - (char *)&value == offset); }
#define SIZE(type, size) CHECK(sizeof(type) == size);
#define GROWING_SIZE(type, size) CHECK(sizeof(type) >= size);
#define CONSTANT(name, number) CHECK((name) == number);

int main(void) {"""

MACROS = ["TRISTIM_WEIGHTS_WORDS(3)", "TRISTIM_WEIGHTS_WORDS(8192)"]


def evaluate(expressions: list[str]) -> list[str]:
    """What the C compiler makes of each expression."""
    prints = "".join(f'printf("%d\\n", (int)({expression}));' for expression in expressions)
    source = f"#include <stdio.h>\n#include <tristim.h>\nint main(void) {{ {prints} }}"
    include = Path(__file__).parent.parent / "include"
    with tempfile.TemporaryDirectory() as folder:
        program = f"{folder}/evaluate"
        subprocess.run(
            ["cc", f"-I{include}", "-xc", "-", "-o", program], input=source, text=True, check=True
        )
        return subprocess.check_output(program, text=True).split()


def main() -> None:
    print(PREAMBLE)
    for call in CALLS:
        parameters = ", ".join(parameter.type for parameter in call.parameters) or "void"
        print(f"    CALL({call.returns}, {call.name}, ({parameters}))")

    # Each line's start, and the expression whose value ends it.
    lines = [
        (f"CONSTANT({name}", name)
        for name in [*CONSTANTS, *MACROS]
        if name != "TRISTIM_FORMAT_VERSION"
    ]
    for name, fields in STRUCTS.items():
        check = "GROWING_SIZE" if fields[0].name == "size" else "SIZE"
        lines.append((f"{check}({name}", f"sizeof({name})"))
        for field in fields:
            lines.append(
                (
                    f"FIELD({name}, {field.type}, {field.name}, {field.dimensions}",
                    f"offsetof({name}, {field.name})",
                )
            )
    for (start, _), value in zip(
        lines, evaluate([expression for _, expression in lines]), strict=True
    ):
        print(f"    {start}, {value})")
    print("    return 0;\n}")


if __name__ == "__main__":
    main()
