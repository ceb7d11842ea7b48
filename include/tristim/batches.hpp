// Layouts for a table's batches, and many colors in one call.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_BATCHES_HPP
#define TRISTIM_BATCHES_HPP

#include "differences.hpp"

namespace tristim {

inline tristim_layout layout_rows(std::size_t bands, std::size_t count) noexcept { return tristim_layout_rows(bands, count); }
inline tristim_layout layout_planes(std::size_t bands, std::size_t count) noexcept { return tristim_layout_planes(bands, count); }
inline tristim_layout layout_lines(std::size_t bands, std::size_t count, std::size_t lines) noexcept {
    return tristim_layout_lines(bands, count, lines);
}
inline const char *kernel_name() noexcept { return tristim_kernel_name(); }

// Batches of colors return how many have no result. Those are NaN.

// `colors` and `results` hold three values for each color.
inline auto batch_convert(tristim_conversion conversion, Span<const double> colors, Span<double> results,
                          const Xyz &white = {}) noexcept {
    return detail::call_if(colors.size() % 3 == 0 && results.size() == colors.size(), tristim_batch_convert, conversion,
                           &white, colors.data(), colors.size() / 3, results.data());
}

namespace detail {
template <class From, class To>
auto batch_convert(tristim_conversion conversion, Span<const From> colors, Span<To> results, const Xyz *white) noexcept {
    static_assert(sizeof(From) == 3 * sizeof(double) && sizeof(To) == 3 * sizeof(double));
    return call_if(results.size() == colors.size(), tristim_batch_convert, conversion, white,
                   reinterpret_cast<const double *>(colors.data()), colors.size(), reinterpret_cast<double *>(results.data()));
}
}  // namespace detail

// The same for arrays of colors: `batch_xyz_to_lab` and so on.
#define TRISTIM_WITH_WHITE(name, NAME, From, To)                                                     \
    inline auto batch_##name(Span<const From> colors, Span<To> results, const Xyz &white) noexcept { \
        return detail::batch_convert(TRISTIM_CONVERSION_##NAME, colors, results, &white);            \
    }
#define TRISTIM_WITHOUT_WHITE(name, NAME, From, To)                                        \
    inline auto batch_##name(Span<const From> colors, Span<To> results) noexcept {         \
        return detail::batch_convert(TRISTIM_CONVERSION_##NAME, colors, results, nullptr); \
    }
TRISTIM_WITH_WHITE(xyz_to_lab, XYZ_TO_LAB, Xyz, Lab)
TRISTIM_WITH_WHITE(lab_to_xyz, LAB_TO_XYZ, Lab, Xyz)
TRISTIM_WITH_WHITE(xyz_to_luv, XYZ_TO_LUV, Xyz, Luv)
TRISTIM_WITH_WHITE(xyz_to_hunter_lab, XYZ_TO_HUNTER_LAB, Xyz, tristim_hunter_lab)
TRISTIM_WITHOUT_WHITE(lab_to_lch, LAB_TO_LCH, Lab, Lch)
TRISTIM_WITHOUT_WHITE(luv_to_lch, LAB_TO_LCH, Luv, Lch)
TRISTIM_WITHOUT_WHITE(lch_to_lab, LCH_TO_LAB, Lch, Lab)
TRISTIM_WITHOUT_WHITE(lch_to_luv, LCH_TO_LAB, Lch, Luv)
TRISTIM_WITHOUT_WHITE(lab_to_din99, LAB_TO_DIN99, Lab, tristim_din99)
TRISTIM_WITHOUT_WHITE(lab_to_din99o, LAB_TO_DIN99O, Lab, tristim_din99)
#undef TRISTIM_WITH_WHITE
#undef TRISTIM_WITHOUT_WHITE

inline auto batch_srgb(Span<const Xyz> colors, Span<tristim_srgb> results, const Xyz &white) noexcept {
    return detail::call_if(results.size() == colors.size(), tristim_batch_srgb, &white, colors.data(), colors.size(),
                           results.data());
}
inline auto batch_delta_e(const Metric &metric, Span<const Lab> standards, Span<const Lab> samples,
                          Span<double> results) noexcept {
    return detail::call_if(results.size() == samples.size(), tristim_batch_delta_e, &metric, standards.data(),
                           standards.size(), samples.data(), samples.size(), results.data());
}

}  // namespace tristim

#endif  // TRISTIM_BATCHES_HPP
