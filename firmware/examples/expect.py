"""Checks the colors that an example printed, by summing the CIE's tables at every nanometer.

expect.py TOLERANCE < OUTPUT
"""

import csv
import math
import re
import sys
from pathlib import Path

CIE = Path(__file__).resolve().parents[2] / "data" / "cie"
# Each sample's spectrum is a straight line through these factors at 400 and 700 nm.
SAMPLES = {"tan": (0.15, 0.75), "blue": (0.65, 0.15)}


def read(name: str) -> dict[int, list[float]]:
    rows = list(csv.reader((CIE / name).read_text().splitlines()))[1:]
    return {int(row[0]): list(map(float, row[1:])) for row in rows}


def expected_lab(at_400: float, at_700: float) -> list[float]:
    """For D65 and 10 degrees. Beyond its ends the spectrum is level, as ASTM E308 has it."""
    d65, observer = read("illuminant-d65.csv"), read("observer-1964.csv")
    factors = {
        nm: at_400 + (at_700 - at_400) * min(max(nm - 400, 0), 300) / 300 for nm in range(360, 781)
    }
    roots = []
    for axis in range(3):
        weights = {nm: d65[nm][0] * observer[nm][axis] for nm in factors}
        ratio = sum(weights[nm] * factors[nm] for nm in factors) / sum(weights.values())
        roots.append(ratio ** (1 / 3))
    x, y, z = roots
    return [116 * y - 16, 500 * (x - y), 200 * (y - z)]


def main() -> None:
    tolerance, output = float(sys.argv[1]), sys.stdin.read()
    for name, ends in SAMPLES.items():
        found = re.search(rf"^{name}: L\* (\S+)  a\* (\S+)  b\* (\S+)", output, re.MULTILINE)
        if found is None:
            sys.exit(f"FAILED: no color for {name}")
        distance = math.dist(list(map(float, found.groups())), expected_lab(*ends))
        print(f"{name} is {distance:.4f} dE*ab from the sum at 1 nm")
        if not distance <= tolerance:
            sys.exit(f"FAILED: that is more than {tolerance}")


if __name__ == "__main__":
    main()
