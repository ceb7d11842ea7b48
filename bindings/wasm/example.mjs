import { readFileSync } from "node:fs";

const bytes = readFileSync("build/wasm32-unknown-unknown/tristim.wasm");
export const lib = (await WebAssembly.instantiate(bytes)).instance.exports;

// The library allocates nothing, so new pages are the caller's. Growing detaches earlier views.
const page = lib.memory.grow(1) * 65536;
const [config, weights, lab, spectrum, storage] = [0, 128, 136, 256, 1024].map((at) => page + at);
const words = new Uint32Array(lib.memory.buffer);
const doubles = (address, count) => new Float64Array(lib.memory.buffer, address, count);

function check(status) {
  if (status === 0) return;
  const text = new Uint8Array(lib.memory.buffer, lib.tristim_status_message(status));
  throw new Error(new TextDecoder().decode(text.subarray(0, text.indexOf(0))));
}

// A tristim_config is 120 bytes. A call that returns a struct takes its address first.
words[config / 4] = 120;
lib.tristim_illuminant_d65(config + 8);
lib.tristim_observer_cie1964(config + 48);
lib.tristim_grid_regular(config + 88, 400, 10, 31);
check(lib.tristim_weights_build(config, storage, lib.tristim_weights_storage_size(31), weights));

// From 31 factors, 400 to 700 nm, to L*, a* and b*.
export function measureLab(reflectance) {
  if (reflectance.length !== 31) throw new Error("A spectrum needs 31 values.");
  doubles(spectrum, 31).set(reflectance);
  check(lib.tristim_measure_lab(words[weights / 4], spectrum, 31, lab));
  return [...doubles(lab, 3)];
}
