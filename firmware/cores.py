"""The cores of cores.txt, with the tools that build for them and emulate them."""

import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build" / "firmware"
C_FLAGS = [
    *["-std=gnu99", "-O2", "-Wall", "-Wextra", "-Werror", "-Wno-unused-const-variable"],
    *["-ffunction-sections", "-fdata-sections", "-Iinclude", "-Ic-tests"],
    f"-I{BUILD}",
]
LINK_FLAGS = ["-Wl,--gc-sections,--fatal-warnings"]
QEMU_FLAGS = "-nographic -semihosting -icount shift=0 -kernel"
NEWLIB = (
    "--specs=rdimon.specs -nostartfiles -T firmware/boards/cortex_m.ld firmware/boards/cortex_m.c"
)
PICOLIBC = "--specs=picolibc.specs --oslib=semihost --crt0=semihost -Tfirmware/boards/riscv.ld"


def run(*command: str | Path) -> str:
    done = subprocess.run(
        command,
        cwd=ROOT,
        text=True,
        timeout=900,
        check=False,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    require(done.returncode == 0, f"{' '.join(map(str, command))}\n{done.stdout[-1000:]}")
    return done.stdout


def require(holds: bool, problem: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {problem}")


@dataclass(frozen=True)
class Core:
    """A row of cores.txt."""

    key: str
    target: str
    flags: str
    flash: str
    ram: str
    board: str

    @property
    def name(self) -> str:
        return self.key.upper().replace("CORTEX", "Cortex").replace("-SOFTFP", " softfp")

    @property
    def is_riscv(self) -> bool:
        return self.key.startswith("rv32")

    @property
    def archive(self) -> Path:
        return ROOT / "build" / self.target / "libtristim.a"

    @property
    def memory(self) -> str:
        return f"-Wl,--defsym=__flash={self.flash},--defsym=__ram={self.ram}"

    @property
    def runtime(self) -> list[str]:
        """What links a program with a C library and start-up code for QEMU's board."""
        return [self.memory, *(PICOLIBC if self.is_riscv else NEWLIB).split()]

    @property
    def libgcc(self) -> Path:
        return Path(self.tool("gcc", *self.flags.split(), "-print-libgcc-file-name").strip())

    def tool(self, name: str, *arguments: str | Path) -> str:
        prefix = "riscv64-unknown-elf-" if self.is_riscv else "arm-none-eabi-"
        return run(prefix + name, *arguments)

    def image(self, name: str) -> Path:
        (BUILD / self.key).mkdir(parents=True, exist_ok=True)
        return BUILD / self.key / f"{name}.elf"

    def link(self, name: str, *arguments: str | Path) -> Path:
        image = self.image(name)
        self.tool("gcc", *self.flags.split(), *C_FLAGS, *LINK_FLAGS, *arguments, "-o", image)
        return image

    def boot(self, image: Path) -> str:
        qemu = "qemu-system-riscv32" if self.is_riscv else "qemu-system-arm"
        return run(qemu, *self.board.split(), *QEMU_FLAGS.split(), image)

    def emulate(self, source: str, *extra: str | Path) -> str:
        arguments = [*self.runtime, source, self.archive, "-lm", *extra]
        return self.boot(self.link(Path(source).stem, *arguments))

    def symbols(self, path: Path, *options: str) -> set[str]:
        listing = self.tool("nm", "--demangle", "--format=just-symbols", *options, path)
        return {line for line in listing.splitlines() if line and not line.endswith(":")}

    def alone(self, name: str, roots: list[str], *sources: str) -> Path:
        """An image of only what `roots` reach, in the archive, libgcc and the C library."""
        keep = [f"-Wl,--require-defined={root}" for root in roots]
        specs = self.runtime if self.is_riscv else []
        return self.link(
            name, *specs, "-nostartfiles", f"-Wl,-e,{roots[0]}", *keep, *sources, self.archive
        )

    def flash_and_ram(self, path: Path) -> tuple[int, int]:
        text, data, bss = map(int, self.tool("size", path).splitlines()[1].split()[:3])
        return text + data, data + bss

    def flash_of(self, calls: list[str]) -> int:
        return self.flash_and_ram(self.alone(calls[-1], calls))[0]


def read_cores() -> dict[str, Core]:
    lines = (ROOT / "firmware" / "cores.txt").read_text().splitlines()
    cores = [Core(*map(str.strip, line.split("|"))) for line in lines if not line.startswith("#")]
    return {core.key: core for core in cores}


CORES = read_cores()
