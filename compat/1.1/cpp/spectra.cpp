// Tests the preparing of spectra, by Stearns's coefficients, simulated readings and arithmetic.
#include "check.hpp"

namespace {

template <class Real>
void corrects_bandpass() {
    Real spike[] = {0, 0, 1, 0, 0};
    CHECK(bandpass_correct(TRISTIM_BANDPASS_STEARNS, spike).ok());
    CHECK(near(spike[1], -0.083) && near(spike[2], 1.166));
}

void corrects_bandpass_in_integers() {
    Q15 spike[] = {10000, 10000, 20000, 10000, 10000};
    CHECK(bandpass_correct(TRISTIM_BANDPASS_STEARNS, spike) && near(spike[1], 9170, 1) && near(spike[2], 21660, 1));
}

template <class Real>
void turns_counts_into_factors(double one, double tolerance) {
    const std::uint32_t dark[] = {100, 200, 300}, white[] = {1100, 2200, 4300}, counts[] = {600, 700, 3300};
    const auto certified = flat<Real, 3>(0.75 * one);
    Real factors[3];
    CHECK(counts_to_factors({dark, white}, certified, counts, factors));
    CHECK(near(factors, {0.375 * one, 0.1875 * one, 0.5625 * one}, tolerance));
    REFUSED(counts_to_factors({dark, white, 4000}, certified, counts, factors), SATURATED_BAND);
    REFUSED(counts_to_factors({{dark, 2}, white}, certified, counts, factors), WRONG_LENGTH);
    REFUSED(counts_to_factors({dark, {white, 2}}, certified, counts, factors), WRONG_LENGTH);
    REFUSED(counts_to_factors({dark, white}, flat<Real, 2>(one), counts, factors), WRONG_LENGTH);
    REFUSED(counts_to_factors({dark, white}, certified, {counts, 2}, factors), WRONG_LENGTH);
    REFUSED(counts_to_factors({dark, white}, certified, counts, Span<Real>(factors, 2)), WRONG_LENGTH);
}

void tells_which_bands_are_bad() {
    const std::vector<std::uint32_t> dark = {100, 200, 300}, white = {105, 2200, 4300};
    tristim_band states[3];
    CHECK(*counts_check({dark, white, 4000, 10}, white, states) == 2);
    CHECK(states[0] == TRISTIM_BAND_DEAD && states[1] == TRISTIM_BAND_GOOD && states[2] == TRISTIM_BAND_SATURATED);
    REFUSED(counts_check({dark, white}, white, {states, 2}), WRONG_LENGTH);
}

// A simulated mercury lamp, on pixels that lie at 342, 344, ... nm.
void finds_wavelengths_and_resamples() {
    std::vector<double> counts(256, 100), dark(counts), wavelengths(256), at_10_nm(31);
    for (std::size_t pixel = 0; pixel < counts.size(); pixel++) {
        for (double line : {365.25, 404.98, 435.83, 546.07, 578.01}) {
            counts[pixel] += 1000 * std::exp2(-4 * std::pow((342 + 2 * static_cast<double>(pixel) - line) / 10, 2));
        }
    }
    const tristim_grid rough = grid_regular(335, 2.02, counts.size());
    const auto scale = *wavelengths_fit(TRISTIM_LAMP_HG, rough, counts, dark);
    CHECK(scale.lines == 5 && near(scale.width, 10, 0.4) && scale.flags == TRISTIM_FLAG_EXTRAPOLATED);
    CHECK(wavelengths_list(scale, wavelengths) && near(wavelengths[100], 542, 0.05));
    CHECK(wavelengths_fit(TRISTIM_LAMP_NEON, rough, counts).status() == TRISTIM_ERROR_TOO_FEW_LINES);
    CHECK(wavelengths_fit(TRISTIM_LAMP_HG, rough, counts, at_10_nm).status() == TRISTIM_ERROR_WRONG_LENGTH);

    CHECK(resample(wavelengths, wavelengths, 400, 10, at_10_nm) && near(at_10_nm[30], 700, 1e-9));
    CHECK(resample(wavelengths, at_10_nm, 400, 10, dark).status() == TRISTIM_ERROR_WRONG_LENGTH);
    const float ramp[] = {400, 500, 700};
    float narrow[3];
    CHECK(resample(ramp, ramp, 450, 50, narrow) && near(narrow[2], 550));
}

}  // namespace

int main() {
    corrects_bandpass<double>();
    corrects_bandpass<float>();
    corrects_bandpass_in_integers();
    turns_counts_into_factors<double>(1, 1e-12);
    turns_counts_into_factors<float>(1, 1e-6);
    turns_counts_into_factors<Q15>(TRISTIM_Q15_ONE, 0);
    tells_which_bands_are_bad();
    finds_wavelengths_and_resamples();
    return failures != 0;
}
