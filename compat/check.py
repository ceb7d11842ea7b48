"""Checks today's product against each release in this folder. `make compat` builds it first.

check.py [CHECK...]     the checks are header, c, cpp, rust, python and command; all by default
"""

import functools
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import c_interface
import command_cases

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "build" / "compat"
LIBRARIES = ROOT / "build" / "lib"
STATIC = LIBRARIES / "libtristim.a"
SHARED = [f"-L{LIBRARIES}", "-ltristim", f"-Wl,-rpath,{LIBRARIES}"]
WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror"]

# The 32-bit target.
ARM_CC = ["arm-none-eabi-gcc", "-mcpu=cortex-m4", "-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"]
ARM_LINK = [
    *["--specs=rdimon.specs", "-nostartfiles", "-Wl,--gc-sections,-z,noexecstack"],
    *["-T", "firmware/boards/cortex_m.ld", "firmware/boards/cortex_m.c"],
    "build/thumbv7em-none-eabihf/libtristim.a",
]
ARM_RUN = ["qemu-system-arm", "-M", "mps2-an386", "-nographic", "-semihosting", "-kernel"]


class BrokenPromise(Exception):
    pass


def run(what: str, *command: str | Path, **environment: str) -> str:
    done = subprocess.run(
        command,
        cwd=ROOT,
        env={**os.environ, **environment},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=900,
        check=False,
    )
    if done.returncode != 0:
        raise BrokenPromise(f"{what}, with status {done.returncode}\n{done.stderr or done.stdout}")
    return done.stdout


def header_in(folder: Path, name: str = "tristim.h") -> c_interface.Header:
    return c_interface.parse((folder / "include" / name).read_text())


def check_header(release: Path) -> str:
    return "; ".join(
        compare_header(release, path.name) for path in sorted(release.glob("include/*.h"))
    )


def compare_header(release: Path, name: str) -> str:
    old = header_in(release, name)
    if unread := c_interface.unread_names(old):
        raise BrokenPromise(f"c_interface.py cannot read the declarations of {sorted(unread)}")
    source = WORK / "comparison.c"
    source.write_text(c_interface.comparison(old, header_in(ROOT, name)))
    options = ["-std=c11", "-fsyntax-only", "-fno-diagnostics-show-caret"]
    run("on the host", "cc", *options, source)
    run("on Cortex-M4F", *ARM_CC, *options, source)
    constants = len(old.constants) + len(old.macros)
    return f"{len(old.calls)} calls, {len(old.structs)} structs and {constants} constants in {name}"


def check_c(release: Path) -> str:
    every_call = WORK / "every_call.c"
    every_call.write_text(c_interface.program_with_every_call(header_in(release)))
    portable = [every_call, *sorted(release.glob("c/*.c"))]
    sources = [*portable, *sorted(release.glob("c/host/*.c"))]
    program = WORK / "program"
    for source in sources:
        options = ["-std=c99", *WARNINGS, f"-I{release}/c", str(source), "-o", str(program)]
        old_header = f"-I{release}/include"
        builds: dict[str, list[str | Path]] = {
            "the static library": [old_header, STATIC],
            "the shared library": [old_header, *SHARED],
            "today's header": ["-Iinclude", STATIC],
        }
        for name, arguments in builds.items():
            what = f"{source.name} with {name}"
            run(what, "cc", *options, *arguments, "-lm", "-pthread")
            run(what, program, LD_LIBRARY_PATH="")
        if source in portable:
            what = f"{source.name} on Cortex-M4F"
            run(what, *ARM_CC, *options, old_header, *ARM_LINK, "-lm")
            run(what, *ARM_RUN, program)
    return f"{len(sources)} programs, {len(portable)} of them also on Cortex-M4F"


def check_cpp(release: Path) -> str:
    sources = sorted(release.glob("cpp/*.cpp"))
    program = WORK / "program"
    for source in sources:
        options = ["-std=c++17", "-fno-exceptions", "-fno-rtti", "-fmax-errors=3", *WARNINGS]
        run(source.name, "c++", *options, "-Iinclude", source, STATIC, "-o", program)
        run(source.name, program)
    return f"{len(sources)} programs"


def check_rust(release: Path) -> str:
    cargo = ["cargo", "check", "--locked", "-p", "tristim", "--features", "std"]
    messages = run("cargo", *cargo, "--message-format=json-render-diagnostics").splitlines()
    crates = {
        message["target"]["name"]: Path(message["filenames"][0])
        for message in map(json.loads, messages)
        if message["reason"] == "compiler-artifact"
    }
    source = release / "rust" / "api.rs"
    run(
        source.name,
        *["rustc", "--edition=2024", "--crate-type=lib", "--emit=metadata", "-Cpanic=abort"],
        *[f"--extern={name}={crates[name]}" for name in ("tristim", "bytemuck")],
        *[f"-L{crates['tristim'].parent}", f"--out-dir={WORK}", str(source)],
    )
    return f"{source.name} compiles"


@functools.cache
def install_package(source: Path) -> str:
    """Builds the Python package afresh, and returns the folder that it is installed in."""
    work = WORK / "python"
    shutil.rmtree(work, ignore_errors=True)
    work.mkdir(parents=True)
    config = work / "setup.cfg"
    config.write_text(f"[build]\nbuild_base = {work}/build\n[egg_info]\negg_base = {work}\n")
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
    ]
    package = source / "bindings" / "python"
    run("pip", *pip, f"--target={work}/site", package, DIST_EXTRA_CONFIG=str(config))
    return f"{work}/site"


def check_python(release: Path) -> str:
    path, api = install_package(ROOT), release / "python" / "api.json"
    run(api.name, sys.executable, "compat/python_interface.py", api, PYTHONPATH=path)
    run("use.py", sys.executable, release / "python" / "use.py", PYTHONPATH=path)
    return f"{len(json.loads(api.read_text()))} names, and use.py"


def check_command(release: Path) -> str:
    folder = release / "command"
    if faults := list(command_cases.faults(folder, ROOT / "build" / "bin" / "tristim")):
        raise BrokenPromise(f"{len(faults)} of its command lines\n" + "\n".join(faults[:5]))
    return f"{len(command_cases.read(folder))} command lines"


CHECKS: dict[str, Callable[[Path], str]] = {
    "header": check_header,
    "c": check_c,
    "cpp": check_cpp,
    "rust": check_rust,
    "python": check_python,
    "command": check_command,
}


def main() -> int:
    releases = sorted((ROOT / "compat").glob("[0-9]*"))
    if not releases or not {*sys.argv[1:]} <= {*CHECKS}:
        sys.exit(__doc__)
    WORK.mkdir(parents=True, exist_ok=True)
    status = 0
    for release in releases:
        for name in sys.argv[1:] or CHECKS:
            try:
                print(f"{release.name} {name}: {CHECKS[name](release)}", flush=True)
            except BrokenPromise as fault:
                print(f"{release.name} {name}: FAILED: {fault}", flush=True)
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
