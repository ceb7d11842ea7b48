"""The README's example in Python. scripts/packaging.sh runs it on the installed package."""

import tristim

table = tristim.Table(range(400, 701, 20), "D65", 10)
percent = [5, 5, 5, 5, 6, 7, 10, 20, 35, 50, 56, 58, 60, 61, 62, 63]
lightness, a, b = table.lab([value / 100 for value in percent])
print(f"L* {lightness:.2f}  a* {a:.2f}  b* {b:.2f}")
