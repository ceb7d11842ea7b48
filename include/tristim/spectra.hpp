// Preparing spectra: factors from counts, bandpass correction, wavelengths and resampling.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_SPECTRA_HPP
#define TRISTIM_SPECTRA_HPP

#include "call.hpp"

namespace tristim {

// An instrument's dark and white readings, as in `tristim_calibration`.
struct Calibration {
    Lasting<std::uint32_t> dark, white;
    std::uint32_t saturation = 0, least_span = 0;
};

namespace detail {

inline tristim_calibration to_c(const Calibration &from) noexcept {
    return {from.dark.data(), from.white.data(), from.saturation, from.least_span};
}
template <class... Arrays>
bool same_lengths(const Calibration &calibration, Arrays... arrays) noexcept {
    return ((calibration.dark.size() == arrays.size()) && ... && (calibration.dark.size() == calibration.white.size()));
}

template <class Real, class Function>
Result<Done> counts_to_factors(Function function, const Calibration &calibration, Span<const Real> certified,
                               Span<const std::uint32_t> counts, Span<Real> factors) noexcept {
    if (!same_lengths(calibration, certified, counts, factors)) return done(TRISTIM_ERROR_WRONG_LENGTH);
    const tristim_calibration readings = to_c(calibration);
    return done(function(&readings, certified.data(), counts.data(), counts.size(), factors.data()));
}

template <class Real, class Function>
Result<Done> resample(Function function, Span<const Real> wavelengths, Span<const Real> values, Real first, Real step,
                      Span<Real> resampled) noexcept {
    if (wavelengths.size() != values.size()) return done(TRISTIM_ERROR_WRONG_LENGTH);
    return done(function(wavelengths.data(), values.data(), values.size(), first, step, resampled.data(), resampled.size()));
}

}  // namespace detail

inline auto counts_to_factors(const Calibration &calibration, Span<const double> certified,
                              Span<const std::uint32_t> counts, Span<double> factors) noexcept {
    return detail::counts_to_factors(tristim_counts_to_factors, calibration, certified, counts, factors);
}
inline auto counts_to_factors(const Calibration &calibration, Span<const float> certified,
                              Span<const std::uint32_t> counts, Span<float> factors) noexcept {
    return detail::counts_to_factors(tristim_counts_to_factors_f32, calibration, certified, counts, factors);
}
inline auto counts_to_factors(const Calibration &calibration, Span<const Q15> certified,
                              Span<const std::uint32_t> counts, Span<Q15> factors) noexcept {
    return detail::counts_to_factors(tristim_counts_to_factors_q15, calibration, certified, counts, factors);
}
// Writes the state of each band, and gives how many are not good.
inline Result<std::size_t> counts_check(const Calibration &calibration, Span<const std::uint32_t> counts,
                                        Span<tristim_band> states) noexcept {
    const tristim_calibration readings = detail::to_c(calibration);
    return detail::call_if(detail::same_lengths(calibration, counts, states), tristim_counts_check, &readings,
                           counts.data(), counts.size(), reinterpret_cast<std::uint8_t *>(states.data()));
}

// Corrects a spectrum in place.
inline auto bandpass_correct(tristim_bandpass bandpass, Span<double> spectrum) noexcept {
    return detail::done(tristim_bandpass_correct(bandpass, spectrum.data(), spectrum.size()));
}
inline auto bandpass_correct(tristim_bandpass bandpass, Span<float> spectrum) noexcept {
    return detail::done(tristim_bandpass_correct_f32(bandpass, spectrum.data(), spectrum.size()));
}
inline auto bandpass_correct(tristim_bandpass bandpass, Span<Q15> spectrum) noexcept {
    return detail::done(tristim_bandpass_correct_q15(bandpass, spectrum.data(), spectrum.size()));
}

// Brings a spectrum from its pixels to the wavelengths `first`, `first + step` and so on.
inline auto resample(Span<const double> wavelengths, Span<const double> values, double first, double step,
                     Span<double> resampled) noexcept {
    return detail::resample(tristim_resample, wavelengths, values, first, step, resampled);
}
inline auto resample(Span<const float> wavelengths, Span<const float> values, float first, float step,
                     Span<float> resampled) noexcept {
    return detail::resample(tristim_resample_f32, wavelengths, values, first, step, resampled);
}

// The wavelength scale from a scan of a line lamp. Leave `dark` out if it has been subtracted.
inline auto wavelengths_fit(tristim_lamp lamp, const tristim_grid &rough, Span<const double> counts,
                            Span<const double> dark = {nullptr, 0}, double saturation = 0) noexcept {
    std::uint64_t workspace[TRISTIM_LAMP_WORKSPACE_WORDS];
    return detail::call_if(dark.data() == nullptr || dark.size() == counts.size(), tristim_wavelengths_fit, lamp, &rough,
                           counts.data(), dark.data(), counts.size(), saturation, workspace, sizeof workspace);
}
inline auto wavelengths_list(const tristim_wavelength_scale &scale, Span<double> wavelengths) noexcept {
    return detail::done(tristim_wavelengths_list(&scale, wavelengths.data(), wavelengths.size()));
}

}  // namespace tristim

#endif  // TRISTIM_SPECTRA_HPP
