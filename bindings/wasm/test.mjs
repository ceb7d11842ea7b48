import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { lib, measureLab } from "./example.mjs";

const read = (path) => readFileSync(path, "utf8");
assert.ok(read("docs/wasm.md").includes(read("bindings/wasm/example.mjs")), "docs/wasm.md must quote the example");

const calls = [...read("include/tristim.h").matchAll(/^TRISTIM_API\s[\w\s*]+?(tristim_\w+)\(/gm)];
assert.ok(calls.length > 0);
for (const [, name] of calls) assert.equal(typeof lib[name], "function", name);

function near(actual, expected, tolerance) {
  const isNear = expected.every((value, index) => Math.abs(actual[index] - value) <= tolerance);
  assert.ok(isNear, `Got ${actual} for ${expected}.`);
}

// A gray that also reflects all light at 550 nm. ASTM E308's Table 5.19 gives that band's weights
// and the white, each within 0.0005, which is 0.01 in a*.
const weights = [4.732, 8.855, 0.035];
const white = [94.811, 100, 107.304];
const [x, y, z] = white.map((total, index) => Math.cbrt(0.2 + (0.8 * weights[index]) / total));
const green = Array.from({ length: 31 }, (_, band) => (band === 15 ? 1 : 0.2));
near(measureLab(green), [116 * y - 16, 500 * (x - y), 200 * (y - z)], 0.01);
assert.throws(() => measureLab(green.fill(NaN)), /NaN/);

const free = lib.memory.grow(1) * 65536;
assert.equal(lib.tristim_self_test(), 0);
assert.equal(lib.tristim_self_test_f32(), 0);
assert.equal(lib.tristim_self_test_q15(), 0);
assert.equal(lib.tristim_self_test_build(free, 65536), 0);
console.log(`tristim.wasm exports ${calls.length} calls, and passes in Node ${process.version}.`);
