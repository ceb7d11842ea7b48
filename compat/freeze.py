"""Records a release's interfaces. docs/compatibility.md says when, and what to add by hand.

freeze.py SOURCE FOLDER     SOURCE is the release after `make all test-csharp`; FOLDER is like compat/1.1
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import command_cases
import rust_interface
from check import ROOT, WORK, install_package, run


def untried_options(folder: Path, command: Path) -> list[str]:
    """The options, and the listed values, that a verb's help shows and no release's case uses."""
    overview = subprocess.check_output([command, "--help"], text=True)
    verbs = re.findall(r"^  (\w+)", overview.split("Commands:")[1].split("\n\n")[0], re.MULTILINE)
    releases = folder.parent.parent.glob("[0-9]*/command")
    lines, missing = [line for release in releases for line in command_cases.read(release)], []
    for verb in (verb for verb in verbs if verb != "help"):
        cases = " ".join(f"{line} " for line in lines if f"tristim {verb} " in line)
        text = subprocess.check_output([command, verb, "-h"], text=True)
        for entry in re.split(r"\n +(?:-\w, )?(?=--\w)", text)[1:]:
            option = entry.split()[0]
            values = re.search(r"\[possible\s+values:\s(.*?)\]", entry, re.DOTALL)
            uses = [f"{option} {one.strip()}" for one in values[1].split(",")] if values else []
            missing += [f"{verb} {use}" for use in [option, *uses] if f"{use} " not in cases]
    # Only `weights` takes these, though every verb's help lists them.
    return [use for use in missing if not re.fullmatch(r"(?!weights)\w+ --format (c|bin)", use)]


def main(source: Path, folder: Path) -> None:
    for name in ("include", "rust", "python", "csharp"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    for header in (source / "include").glob("*.h"):
        shutil.copy(header, folder / "include")

    with tempfile.TemporaryDirectory() as work:
        run(
            "rustdoc",
            *["cargo", "doc", "--no-deps", "-p", "tristim", "--features", "std"],
            *[f"--manifest-path={source}/Cargo.toml", f"--target-dir={work}"],
            RUSTC_BOOTSTRAP="1",
            RUSTDOCFLAGS="-Zunstable-options --output-format json",
        )
        document = json.loads(Path(work, "doc", "tristim.json").read_text())
        (folder / "rust" / "api.rs").write_text(rust_interface.program(document))

    if source != ROOT:
        # In a target folder of its own, Cargo cannot take today's library for the release's.
        os.environ["CARGO_TARGET_DIR"] = str(WORK / "target")
    site = install_package(source)
    api = run("Python", sys.executable, "compat/python_interface.py", PYTHONPATH=site)
    (folder / "python" / "api.json").write_text(api)

    members = (source / "build" / "csharp" / "members.txt").read_text().splitlines(keepends=True)
    # The headers vouch for the plain declarations.
    safe = (member for member in members if ":Tristim.Interop." not in member)
    (folder / "csharp" / "members.txt").write_text("".join(safe))

    command = source / "build" / "bin" / "tristim"
    command_cases.record(folder / "command", command)
    if missing := untried_options(folder / "command", command):
        sys.exit("cases.txt has no command line for:\n" + "\n".join(missing))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
