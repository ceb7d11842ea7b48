"""The manual quotes Example.cs, whose comments give the output that comes on standard input."""

import re
import sys

from c_header import ROOT

example = (ROOT / "bindings/csharp/Example.cs").read_text("utf-8")
page = (ROOT / "docs/csharp.md").read_text("utf-8")
blocks = re.findall(r"^```csharp\n(.*?)^```", page, re.MULTILINE | re.DOTALL)
assert "\n".join(blocks) == example, "The blocks of docs/csharp.md must add up to Example.cs."

promised, printed = re.findall(r"WriteLine.*  // (.*)", example), sys.stdin.read().splitlines()
assert printed == promised, f"Example.cs promises {promised}, but prints {printed}."
