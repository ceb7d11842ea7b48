"""Builds the shared libraries with Cargo, and bundles them in a wheel for any Python 3."""

import json
import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
# A source distribution holds, in this folder, the parts of the repository that a build needs.
CARRIED = "repository"
ROOT = HERE / CARRIED if (HERE / CARRIED).is_dir() else HERE.parent.parent
# The command is among them because Cargo.lock is that of the whole workspace.
CRATES = ["clib", "readers", "readers-clib", "cli"]
PARTS = [
    *["Cargo.toml", "Cargo.lock", "LICENSE-*", "build.rs", "data", "include", "src"],
    *[f"{crate}/{part}" for crate in CRATES for part in ["Cargo.toml", "build.rs", "src"]],
    *["scripts/*.py", "packaging/licenses.sh", "packaging/python.md"],
]
# Each library's crate, and the Cargo profile that it is built with.
LIBRARIES = {
    "tristim.libtristim": ("clib", "release"),
    "tristim.libtristim_readers": ("readers-clib", "readers"),
}
LOOPS = "tristim.libtristim_loops"
SUFFIX = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")


def build_library(crate: str, profile: str) -> Path:
    """Asks Cargo where the library is, so that CARGO_TARGET_DIR and its like are honored."""
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if cargo is None:
        sys.exit("Building tristim needs Rust's cargo on the PATH. A built wheel does not.")
    options = ["--profile", profile, "--locked", "--message-format=json-render-diagnostics"]
    command = [cargo, "build", *options, "--manifest-path", str(ROOT / crate / "Cargo.toml")]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    messages = [json.loads(line) for line in output.splitlines()]
    (library,) = (
        Path(name)
        for message in messages
        if message["reason"] == "compiler-artifact" and "cdylib" in message["target"]["kind"]
        for name in message["filenames"]
        if name.endswith(SUFFIX)
    )
    return library


def add_licenses(package: Path) -> None:
    if shell := shutil.which("sh"):
        script = (ROOT / "packaging" / "licenses.sh").as_posix()
        crates = [f"tristim-{crate}" for crate, _ in LIBRARIES.values()]
        subprocess.run([shell, script, package, "host", *crates], check=True)
    else:
        print("Without sh, the package lacks the licenses of its crates.", file=sys.stderr)
        for name in ["LICENSE-MIT", "LICENSE-APACHE"]:
            shutil.copy(ROOT / name, package)
        shutil.copy(ROOT / "data" / "README.md", package / "DATA.md")
    (package / "DATA.md").replace(package / "DATA-SOURCES.md")


class BuildWithCargo(build_ext):
    def build_extensions(self) -> None:
        super().build_extensions()
        add_licenses(Path(self.get_ext_fullpath(LOOPS)).parent)

    def get_ext_filename(self, fullname: str) -> str:
        return os.path.join(*fullname.split(".")) + SUFFIX

    def build_extension(self, ext: Extension) -> None:
        bundled = Path(self.get_ext_fullpath(ext.name))
        bundled.parent.mkdir(parents=True, exist_ok=True)
        if ext.name == LOOPS:
            self.build_loops(bundled)
            return
        shutil.copy(build_library(*LIBRARIES[ext.name]), bundled)

    def build_loops(self, library: Path) -> None:
        source = Path(self.build_temp, "loops.c")
        source.parent.mkdir(parents=True, exist_ok=True)
        script = ROOT / "scripts" / "python_loops.py"
        source.write_bytes(subprocess.check_output([sys.executable, "-B", script]))
        objects = self.compiler.compile(
            [str(source)], self.build_temp, include_dirs=[str(ROOT / "include")]
        )
        self.compiler.link_shared_object(objects, str(library))


class BuildWithHeader(build_py):
    """Adds the modules that are made from tristim.h."""

    def run(self) -> None:
        super().run()
        package = Path("src" if self.editable_mode else self.build_lib, "tristim")
        script = ROOT / "scripts" / "python_abi.py"
        subprocess.run([sys.executable, "-B", script, package], check=True)


class SourcesWithRust(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        for source in (path for part in PARTS for path in ROOT.glob(part)):
            copy = Path(base_dir, CARRIED, source.relative_to(ROOT))
            copy.parent.mkdir(parents=True, exist_ok=True)
            if source.is_dir():
                shutil.copytree(source, copy, dirs_exist_ok=True)
            else:
                shutil.copy2(source, copy)


class WheelForAnyPython(bdist_wheel):
    """The library is tied to the platform, but not to the interpreter."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


if not (ROOT / "clib" / "Cargo.toml").is_file():
    sys.exit("tristim builds only inside its repository, or from its source distribution.")

setup(
    version=tomllib.loads((ROOT / "Cargo.toml").read_text("utf-8"))["workspace"]["package"][
        "version"
    ],
    long_description=(ROOT / "packaging" / "python.md").read_text("utf-8"),
    long_description_content_type="text/markdown",
    ext_modules=[Extension(name, sources=[]) for name in [*LIBRARIES, LOOPS]],
    cmdclass={
        "build_py": BuildWithHeader,
        "build_ext": BuildWithCargo,
        "sdist": SourcesWithRust,
        "bdist_wheel": WheelForAnyPython,
    },
)
