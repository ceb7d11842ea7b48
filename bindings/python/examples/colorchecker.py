"""Prints the color of each spectrum in a CSV file, and how far it shifts under a shop's light.

python colorchecker.py data/samples/colorchecker.csv
"""

import sys

import numpy as np

import tristim

cells = np.loadtxt(sys.argv[1], dtype=str, delimiter=",")
wavelengths = cells[0, 1:].astype(float)
names, spectra = cells[1:, 0], cells[1:, 1:].astype(float)

daylight = tristim.Table(wavelengths, "D65", 10)
shop = tristim.Table(wavelengths, "FL11", 10)
colors = daylight.lab(spectra)
shifts = tristim.delta_e(colors, shop.lab(spectra), "ciede2000")

print(f"{'':20}{'L*':>8}{'a*':>8}{'b*':>8}{'shift':>8}")
for name, (lightness, a, b), shift in zip(names, colors, shifts, strict=True):
    print(f"{name:20}{lightness:8.2f}{a:8.2f}{b:8.2f}{shift:8.2f}")
print(daylight.report())
