"""Checks what an archive exports, what it needs, and what each family of calls links."""

import re

from cores import C_FLAGS, Core, require, run

FORBIDDEN = re.compile(r"panic|unwind|core::fmt|core\[\w+\]::fmt|alloc|_fail")
DOUBLE_HELPER = re.compile(r"__aeabi_(c?d|\w+2d)|__\w+df")
FLOAT_HELPER = re.compile(r"__aeabi_(c?[df]|\w+2[df])|__\w+[sd]f")
MEMORY_FUNCTIONS = {"memcpy", "memmove", "memset", "memcmp"}
# For each type, the macros by which C says that the FPU has it, and the helpers that add it without one.
FPU_TYPES = [
    (r"__ARM_FP (4|6|12|14)$|__riscv_flen 32", {"__aeabi_fadd", "__addsf3"}),
    (r"__ARM_FP (12|14)$", {"__aeabi_dadd", "__adddf3"}),
]


def check_symbols(core: Core, api: list[str]) -> None:
    exported = core.symbols(core.archive, "--extern-only", "--defined-only")
    require(exported == set(api), f"{core.name}: not sealed: {exported ^ set(api)}")

    needed = core.symbols(core.archive, "--undefined-only")
    foreign = needed - core.symbols(core.libgcc, "--defined-only") - MEMORY_FUNCTIONS
    require(not foreign, f"{core.name}: needs {foreign}")

    macros = core.tool("gcc", *core.flags.split(), "-dM", "-E", "-x", "c", "/dev/null")
    for pattern, helpers in FPU_TYPES:
        in_fpu = re.search(pattern, macros, re.MULTILINE) is not None
        require(in_fpu == needed.isdisjoint(helpers), f"{core.name}: wrong FPU for {helpers}")

    for name, roots, banned in [
        ("whole", api, FORBIDDEN),
        ("float", [call for call in api if call.endswith(("_f32", "_u16"))], DOUBLE_HELPER),
        ("integer", [call for call in api if call.endswith("_q15")], FLOAT_HELPER),
    ]:
        found = list(filter(banned.search, core.symbols(core.alone(name, roots))))
        require(not found, f"{core.name}: the {name} API links {found}")


def check_without_c_library(core: Core) -> None:
    """Links all of the archive into bare.c, with GCC and with Clang and LLD, and runs both."""
    arguments = [
        *core.flags.split(),
        *C_FLAGS,
        core.memory,
        *["-ffreestanding", "-nostdlib", "-Wl,--fatal-warnings", "-Tfirmware/bare.ld"],
        *["firmware/bare.c", "-Wl,--whole-archive", str(core.archive), "-Wl,--no-whole-archive"],
    ]
    by_gcc, by_clang = core.image("bare-gcc"), core.image("bare-clang")
    core.tool("gcc", *arguments, "-lgcc", "-o", by_gcc)
    triple = "riscv32-unknown-elf" if core.is_riscv else "arm-none-eabi"
    run("clang", f"--target={triple}", "-fuse-ld=lld", *arguments, core.libgcc, "-o", by_clang)
    for image in [by_gcc, by_clang]:
        core.boot(image)
