// The calls of a table, whether it owns its storage or not.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_MEASURING_HPP
#define TRISTIM_MEASURING_HPP

#include "differences.hpp"

namespace tristim {

namespace detail {

// What any table can tell of itself, that of a calibrated sensor too.
template <class Holder>
class Describing {
    const tristim_weights *weights() const noexcept { return static_cast<const Holder *>(this)->handle(); }

public:
    Result<tristim_info> info() const noexcept {
        return Result<tristim_info>::written_by([&](tristim_info *found) {
            found->size = sizeof *found;
            return tristim_weights_info(weights(), found);
        });
    }
    Result<tristim_row> row(std::size_t index) const noexcept { return call(tristim_weights_row, weights(), index); }
    // The bytes to store start at `handle()`, and this is how many there are.
    Result<std::size_t> stored_size() const noexcept { return call(tristim_weights_size, weights()); }
    // Writes the statement for a test report, and gives its length. `{nullptr, 0}` gives only the length.
    Result<std::size_t> report(Span<char> buffer, const char *geometry = nullptr, const char *backing = nullptr,
                               tristim_bandpass corrected = TRISTIM_BANDPASS_NONE) const noexcept {
        return call(tristim_weights_report, weights(), geometry, backing, corrected, buffer.data(), buffer.size());
    }
    // The same for C source that defines the table as the array `name`.
    Result<std::size_t> to_c(Span<char> buffer, const char *name) const noexcept {
        return call(tristim_weights_to_c, weights(), name, buffer.data(), buffer.size());
    }
};

// The measuring calls that `Table` and `View` share.
template <class Holder, class Real>
class Measuring : public Describing<Holder> {
    static_assert(std::is_same_v<Real, double> || std::is_same_v<Real, float> || std::is_same_v<Real, Q15>,
                  "a table holds double, float or Q15");
    template <class ForDouble, class ForFloat>
    using Either = std::conditional_t<std::is_same_v<Real, double>, ForDouble, ForFloat>;
    using Values = Span<const Real>;

    const tristim_weights *weights() const noexcept { return static_cast<const Holder *>(this)->handle(); }

    template <auto... Forms, class... More>
    auto measure(Values spectrum, More... more) const noexcept {
        return call_for<Real, Forms...>(weights(), spectrum.data(), spectrum.size(), more...);
    }
    template <auto ForDouble, auto ForFloat, class Color>
    auto batch(const tristim_layout &layout, Values values, Span<Color> results) const noexcept {
        return call_for<Real, ForDouble, ForFloat>(weights(), &layout, values.data(), values.size(),
                                                   results.data(), results.size());
    }
    template <auto Function, class Color>
    auto batch_u16(const tristim_layout &layout, Span<const std::uint16_t> values, float full_scale,
                   Span<Color> results) const noexcept {
        static_assert(std::is_same_v<Real, float>, "16-bit batches need a float table: see to_f32");
        return call(Function, weights(), &layout, values.data(), values.size(), full_scale,
                    results.data(), results.size());
    }

public:
    auto white() const noexcept {
        return call_for<Real, tristim_weights_white, tristim_weights_white_f32, tristim_weights_white_q15>(weights());
    }
    auto xyz(Values spectrum) const noexcept {
        return measure<tristim_measure_xyz, tristim_measure_xyz_f32, tristim_measure_xyz_q15>(spectrum);
    }
    auto lab(Values spectrum) const noexcept {
        return measure<tristim_measure_lab, tristim_measure_lab_f32, tristim_measure_lab_q15>(spectrum);
    }
    auto check_level(Values spectrum) const noexcept {
        return measure<tristim_check_level, tristim_check_level_f32>(spectrum);
    }
    auto yellowness(Values spectrum) const noexcept {
        return measure<tristim_measure_yellowness, tristim_measure_yellowness_f32>(spectrum);
    }
    auto whiteness(Values spectrum) const noexcept {
        return measure<tristim_measure_whiteness, tristim_measure_whiteness_f32>(spectrum);
    }
    auto older_indices(Values spectrum) const noexcept {
        return measure<tristim_measure_older_indices, tristim_measure_older_indices_f32>(spectrum);
    }
    auto cct(Values spectrum) const noexcept { return measure<tristim_measure_cct, tristim_measure_cct_f32>(spectrum); }
    auto cri(Values spectrum) const noexcept { return measure<tristim_measure_cri, tristim_measure_cri_f32>(spectrum); }
    auto tm30(Values spectrum) const noexcept { return measure<tristim_measure_tm30, tristim_measure_tm30_f32>(spectrum); }
    auto peak(Values spectrum) const noexcept { return measure<tristim_measure_peak, tristim_measure_peak_f32>(spectrum); }
    auto weighted_light(Values spectrum) const noexcept {
        return measure<tristim_measure_weighted_light, tristim_measure_weighted_light_f32>(spectrum);
    }
    auto brightness(Values spectrum) const noexcept {
        return measure<tristim_measure_brightness, tristim_measure_brightness_f32, tristim_measure_brightness_q15>(spectrum);
    }
    auto munsell(Values spectrum) const noexcept {
        return measure<tristim_measure_munsell, tristim_measure_munsell_f32>(spectrum);
    }
    auto density(Values spectrum) const noexcept {
        return measure<tristim_measure_density, tristim_measure_density_f32>(spectrum);
    }
    auto strength(Span<const double> standard, Span<const double> sample,
                  const tristim_saunderson &surface = {}) const noexcept {
        return call_if(standard.size() == sample.size(), tristim_measure_strength, weights(), &surface,
                       standard.data(), sample.data(), sample.size());
    }
    auto solution_strength(Span<const double> standard, Span<const double> sample) const noexcept {
        return call_if(standard.size() == sample.size(), tristim_measure_solution_strength, weights(),
                       standard.data(), sample.data(), sample.size());
    }
    // What to pass to a scale along with the colors that this table measures.
    Result<tristim_viewing> viewing() const noexcept {
        return Result<tristim_viewing>::written_by([&](tristim_viewing *found) {
            const auto code = call(tristim_weights_viewing, weights());
            if (code) *found = static_cast<tristim_viewing>(*code);
            return code.status();
        });
    }
    auto uncertainty(Values spectrum,
                     const Either<tristim_error_sources, tristim_error_sources_f32> &sources) const noexcept {
        return measure<tristim_measure_uncertainty, tristim_measure_uncertainty_f32>(spectrum, &sources);
    }

    // Two spectra and the table's white, for `delta_e_xyz`, `judge` and `metamerism_index`.
    Result<Either<Pair, PairF>> pair(Values standard, Values sample) const noexcept {
        static_assert(!std::is_same_v<Real, Q15>, "a pair has no integer form: use double or float");
        return Result<Either<Pair, PairF>>::written_by([&](auto *pair) -> tristim_status {
            const decltype(white()) colors[] = {xyz(standard), xyz(sample), white()};
            for (const auto &color : colors) {
                if (!color) return color.status();
            }
            *pair = {*colors[0], *colors[1], *colors[2]};
            return TRISTIM_OK;
        });
    }

    // A batch returns how many spectra held NaN or infinity. Their results are NaN.
    Result<std::size_t> batch_xyz(const tristim_layout &layout, Values values,
                                  Span<Either<Xyz, XyzF>> results) const noexcept {
        return batch<tristim_batch_xyz, tristim_batch_xyz_f32>(layout, values, results);
    }
    Result<std::size_t> batch_lab(const tristim_layout &layout, Values values,
                                  Span<Either<Lab, LabF>> results) const noexcept {
        return batch<tristim_batch_lab, tristim_batch_lab_f32>(layout, values, results);
    }
    Result<std::size_t> batch_xyz(const tristim_layout &layout, Span<const std::uint16_t> values,
                                  float full_scale, Span<XyzF> results) const noexcept {
        return batch_u16<tristim_batch_xyz_u16>(layout, values, full_scale, results);
    }
    Result<std::size_t> batch_lab(const tristim_layout &layout, Span<const std::uint16_t> values,
                                  float full_scale, Span<LabF> results) const noexcept {
        return batch_u16<tristim_batch_lab_u16>(layout, values, full_scale, results);
    }
};

}  // namespace detail

}  // namespace tristim

#endif  // TRISTIM_MEASURING_HPP
