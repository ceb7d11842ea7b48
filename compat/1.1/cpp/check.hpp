// What the tests share.
#pragma once

#include <array>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <limits>
#include <vector>

#include "tristim.hpp"

using namespace tristim;

inline int failures = 0;

inline void check(bool holds, const char *claim, const char *file, int line) {
    if (holds) return;
    std::fprintf(stderr, "%s:%d: %s\n", file, line, claim);
    failures++;
}
#define CHECK(...) check(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)
#define REFUSED(call, cause) CHECK((call).status() == TRISTIM_ERROR_##cause)

inline bool near(double actual, double expected, double tolerance = 5e-4) {
    return std::fabs(actual - expected) <= tolerance;
}

template <class Color>
bool near(const Color &color, const std::array<double, 3> &expected, double tolerance = 5e-4) {
    const auto [first, second, third] = color;
    return near(first, expected[0], tolerance) && near(second, expected[1], tolerance) &&
           near(third, expected[2], tolerance);
}

constexpr std::size_t bands = 31;
// Under D65 with 10 degrees, by an independent implementation. They are good to 5e-4.
constexpr std::array<double, 3> ramp_xyz = {32.23784, 29.35814, 13.44839};
constexpr std::array<double, 3> white_xyz = {94.81090, 100, 107.30478};
const double gray_lightness = 116 * std::cbrt(0.5) - 16;

template <class Real, std::size_t Size = bands>
std::array<Real, Size> flat(double value) {
    std::array<Real, Size> spectrum;
    spectrum.fill(static_cast<Real>(value));
    return spectrum;
}

template <class Real>
std::array<Real, bands> ramp() {
    std::array<Real, bands> spectrum;
    for (unsigned band = 0; band < bands; band++) spectrum[band] = static_cast<Real>(0.1 + 0.7 * band * band / 900);
    return spectrum;
}

inline tristim_grid grid() { return grid_regular(400, 10, bands); }
inline tristim_config daylight() { return config(illuminant_d65(), observer_cie1964(), grid()); }

// An integer color in ordinary numbers.
template <class Color>
std::array<double, 3> from_q16(const Color &color) {
    const auto [first, second, third] = color;
    return {first / 65536.0, second / 65536.0, third / 65536.0};
}
