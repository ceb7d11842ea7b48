"""Builds the firmware images, runs them under QEMU, prints the figures and enforces the budgets."""

import re
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import lights
import linking
import readings
import scales
from cores import BUILD, C_FLAGS, CORES, LINK_FLAGS, ROOT, Core, require, run

import sensor

HOST_ARCHIVE = ROOT / "build" / "lib" / "libtristim.a"
# The programs whose results must have the same bits everywhere.
SAME_BITS = ["firmware/whole_api.c", "firmware/workflows.c"]
# The examples that must print on every core what they print on the host.
EXAMPLES = ["examples-c/instrument.c", "examples-c/pixel_array.c"]
# The calls that take one reading to XYZ or L*a*b*.
READING = re.compile(r"tristim_(measure_(xyz|lab)|accumulator_\w+?)(_f32|_q15)?")
M0, M4F, RV32 = (CORES[name] for name in ["cortex-m0", "cortex-m4f", "rv32imac"])
# What does not depend on the FPU or the exact core is checked on these alone.
TYPICAL = [M0, M4F, RV32]


@dataclass(frozen=True)
class Figure:
    name: str
    measured: int
    budget: int | None = None

    @property
    def is_over(self) -> bool:
        return self.budget is not None and self.measured > self.budget


def run_on_host(source: str) -> str:
    program = BUILD / Path(source).stem
    run("cc", *C_FLAGS, *LINK_FLAGS, source, HOST_ARCHIVE, "-lm", "-o", program)
    return run(program)


def compared(output: str) -> list[str]:
    return [line for line in output.splitlines() if line.startswith(("result", "statuses"))]


def check_lock_file() -> None:
    """The archives must link the crates that the host's tests ran, and whose licenses are shipped."""
    ours, hosts = (
        set(re.findall(r'name = "(.*)"\nversion = "(.*)"\nsource', (ROOT / path).read_text()))
        for path in ["firmware/Cargo.lock", "Cargo.lock"]
    )
    require(bool(ours) and ours <= hosts, f"only firmware/Cargo.lock has {ours - hosts}")


def check_neighbors(core: Core) -> None:
    manifest, target = "firmware/neighbor/Cargo.toml", ROOT / "target"
    if core.is_riscv:
        # As in archive.sh, so that the two share their builds of the dependencies.
        target /= "riscv"
    run(
        "scripts/cargo-for.sh",
        core.target,
        "build",
        "--profile=firmware",
        "--locked",
        "--manifest-path",
        manifest,
        "--target-dir",
        target,
    )
    neighbor = target / core.target / "firmware" / "libneighbor.a"
    # Unlike ours, an ordinary Rust archive has a note on the stack, of which the linker would warn.
    core.emulate("firmware/neighbors.c", "-Wl,-z,noexecstack", "-lgcc", neighbor)


def try_core(core: Core, api: list[str], host: dict[str, str]) -> list[Figure]:
    linking.check_symbols(core, api)
    linking.check_without_c_library(core)
    settings = ["-fno-short-enums" if core.is_riscv else "-fshort-enums"]
    if core in TYPICAL:
        check_neighbors(core)
        settings = ["-fshort-enums", "-fno-short-enums"]
    # The programs' own arithmetic makes the inputs, so it must not be fused where the host's is not.
    options = ["-ffp-contract=off"]
    if not core.is_riscv:
        # Arm's newlib has short enums, so the linker would warn of it for the other setting.
        options.append("-Wl,--no-enum-size-warning")
    for enums in settings:
        example = "".join(core.emulate(source, enums, *options) for source in EXAMPLES)
        require(example == host["example"], f"{core.name} {enums}: the example printed\n{example}")
        output = "".join(core.emulate(source, enums, *options) for source in SAME_BITS)
        differing = set(compared(output)) ^ set(compared(host["api"]))
        require(
            compared(output) == compared(host["api"]),
            f"{core.name} {enums}: differs from the host: {differing}",
        )

    stacks = [
        (int(size), call) for call, size in re.findall(r"^stack (\w+) (\d+)", output, re.MULTILINE)
    ]
    reading = max(stack for stack in stacks if READING.fullmatch(stack[1]))
    return [
        Figure(f"Static RAM, {core.name}", core.flash_and_ram(core.archive)[1], 0),
        Figure(f"Stack, {core.name}, a reading ({reading[1]})", reading[0], 256),
        Figure(f"Stack, {core.name}, any call ({max(stacks)[1]})", max(stacks)[0], 2048),
    ]


def flash(core: Core, job: str, name: str, budget: int | None) -> Figure:
    image = core.alone(job, [job], "-Os", "firmware/footprint.c")
    return Figure(f"Flash, {core.name}, {name}", core.flash_and_ram(image)[0], budget)


def instructions(core: Core) -> list[Figure]:
    count = {
        name: int(value)
        for name, value in map(str.split, core.emulate("firmware/instructions.c").splitlines())
    }
    label = f"Instructions to L*a*b*, {core.name}"
    return [
        Figure(f"{label}, double", count["double"]),
        Figure(f"{label}, plain C loop", count["plain"]),
        Figure(f"{label}, float", count["float"], count["plain"] if core is M4F else None),
        Figure(f"{label}, integers", count["integer"], count["plain"] // 5 if core is M0 else None),
    ]


def main() -> None:
    check_lock_file()
    BUILD.mkdir(parents=True, exist_ok=True)
    run("scripts/archive.sh", "host", HOST_ARCHIVE)
    run("firmware/archives.sh")
    (BUILD / "tables.h").write_text(run_on_host("firmware/export_tables.c"))
    (BUILD / "calls.h").write_text(run(sys.executable, "scripts/sample_calls.py"))
    host = {
        "api": "".join(map(run_on_host, SAME_BITS)),
        "example": "".join(map(run_on_host, EXAMPLES)),
    }

    header = re.sub(r"//.*", "", (ROOT / "include" / "tristim.h").read_text())
    api = sorted(set(re.findall(r"\b(tristim_\w+)\(", header)))
    missed = set(api) - set(re.findall(r"^statuses (\w+)", host["api"], re.MULTILINE))
    require(not missed, f"firmware/whole_api.c does not call {missed}")

    arm_cores = [core for core in CORES.values() if not core.is_riscv]
    figures = [
        flash(M4F, "stored_float", "stored table to L*a*b* and dE*ab in float", 2560),
        flash(M0, "stored_integer", "stored table to L*a*b* in integers", 3072),
        flash(M4F, "build_e308", "building E308 weights", 24576),
        flash(M4F, "build_any", "building with every method but the matched", None),
        *(figure for core in arm_cores for figure in instructions(core)),
        *(Figure(*figure) for figure in readings.figures(M4F.emulate)),
        flash(M4F, "sensor_verdict", "counts to a CIEDE2000 verdict", 10240),
        flash(M4F, "calibrated_verdict", "the same with opening a table and calibrating it", None),
        *(Figure(*figure) for figure in sensor.figures(M4F.emulate, M0.emulate)),
        *(Figure(*figure) for figure in scales.figures(M4F.emulate, M4F.flash_of)),
        *(Figure(*figure) for figure in lights.figures(M4F, run_on_host, BUILD)),
    ]
    lights.check_example(TYPICAL, run_on_host)
    with ThreadPoolExecutor() as pool:
        for core_figures in pool.map(lambda core: try_core(core, api, host), CORES.values()):
            figures += core_figures

    print(f"{'Emulated by QEMU; sizes in bytes':<72}{'measured':>9}{'at most':>9}")
    for figure in figures:
        budget = "" if figure.budget is None else figure.budget
        print(f"{figure.name:<72}{figure.measured:>9}{budget:>9}{'  OVER' * figure.is_over}")
    count = sum(line.startswith("result") for line in compared(host["api"]))
    print(f"{count} results have the same bits on the host and all {len(CORES)} cores.")
    require(not any(figure.is_over for figure in figures), "over budget")


if __name__ == "__main__":
    main()
