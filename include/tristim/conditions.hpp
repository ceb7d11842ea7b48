// What a table is built from: grids, observers, illuminants and passbands.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_CONDITIONS_HPP
#define TRISTIM_CONDITIONS_HPP

#include "call.hpp"

namespace tristim {

inline tristim_grid grid_regular(double first, double step, std::size_t bands) noexcept {
    return tristim_grid_regular(first, step, bands);
}
inline tristim_grid grid_listed(Lasting<double> wavelengths) noexcept {
    return tristim_grid_listed(wavelengths.data(), wavelengths.size());
}

// `observer_cie1931()`, `illuminant_d65()` and so on. A program links only the data that it names.
#define TRISTIM_NAMED(name) inline auto name() noexcept { return tristim_##name(); }
TRISTIM_NAMED(observer_cie1931) TRISTIM_NAMED(observer_cie1964) TRISTIM_NAMED(observer_cie2015_2)
TRISTIM_NAMED(observer_cie2015_10)
TRISTIM_NAMED(illuminant_a) TRISTIM_NAMED(illuminant_c) TRISTIM_NAMED(illuminant_d50)
TRISTIM_NAMED(illuminant_d50_cie) TRISTIM_NAMED(illuminant_d55) TRISTIM_NAMED(illuminant_d65)
TRISTIM_NAMED(illuminant_d75) TRISTIM_NAMED(illuminant_e) TRISTIM_NAMED(illuminant_id50)
TRISTIM_NAMED(illuminant_id65)
TRISTIM_NAMED(illuminant_fl1) TRISTIM_NAMED(illuminant_fl2) TRISTIM_NAMED(illuminant_fl3)
TRISTIM_NAMED(illuminant_fl4) TRISTIM_NAMED(illuminant_fl5) TRISTIM_NAMED(illuminant_fl6)
TRISTIM_NAMED(illuminant_fl7) TRISTIM_NAMED(illuminant_fl8) TRISTIM_NAMED(illuminant_fl9)
TRISTIM_NAMED(illuminant_fl10) TRISTIM_NAMED(illuminant_fl11) TRISTIM_NAMED(illuminant_fl12)
TRISTIM_NAMED(illuminant_fl3_1) TRISTIM_NAMED(illuminant_fl3_2) TRISTIM_NAMED(illuminant_fl3_3)
TRISTIM_NAMED(illuminant_fl3_4) TRISTIM_NAMED(illuminant_fl3_5) TRISTIM_NAMED(illuminant_fl3_6)
TRISTIM_NAMED(illuminant_fl3_7) TRISTIM_NAMED(illuminant_fl3_8) TRISTIM_NAMED(illuminant_fl3_9)
TRISTIM_NAMED(illuminant_fl3_10) TRISTIM_NAMED(illuminant_fl3_11) TRISTIM_NAMED(illuminant_fl3_12)
TRISTIM_NAMED(illuminant_fl3_13) TRISTIM_NAMED(illuminant_fl3_14) TRISTIM_NAMED(illuminant_fl3_15)
TRISTIM_NAMED(illuminant_hp1) TRISTIM_NAMED(illuminant_hp2) TRISTIM_NAMED(illuminant_hp3)
TRISTIM_NAMED(illuminant_hp4) TRISTIM_NAMED(illuminant_hp5)
TRISTIM_NAMED(illuminant_led_b1) TRISTIM_NAMED(illuminant_led_b2) TRISTIM_NAMED(illuminant_led_b3)
TRISTIM_NAMED(illuminant_led_b4) TRISTIM_NAMED(illuminant_led_b5) TRISTIM_NAMED(illuminant_led_bh1)
TRISTIM_NAMED(illuminant_led_rgb1) TRISTIM_NAMED(illuminant_led_v1) TRISTIM_NAMED(illuminant_led_v2)
#undef TRISTIM_NAMED

inline Result<tristim_observer> observer_custom(const tristim_grid &grid, Lasting<double> x, Lasting<double> y,
                                                Lasting<double> z) noexcept {
    return detail::value_if(x.size() == grid.bands && y.size() == grid.bands && z.size() == grid.bands,
                            tristim_observer_custom(grid, x.data(), y.data(), z.data()));
}
inline Result<tristim_illuminant> illuminant_custom(const tristim_grid &grid, Lasting<double> power) noexcept {
    return detail::value_if(power.size() == grid.bands, tristim_illuminant_custom(grid, power.data()));
}
inline tristim_illuminant illuminant_daylight(double kelvin) noexcept { return tristim_illuminant_daylight(kelvin); }
inline tristim_illuminant illuminant_planckian(double kelvin) noexcept { return tristim_illuminant_planckian(kelvin); }
inline Result<tristim_illuminant> illuminant_named(const char *name) noexcept {
    return detail::call(tristim_illuminant_named, name);
}
inline const char *illuminant_name(std::size_t index) noexcept { return tristim_illuminant_name(index); }

// The conditions for object colors. Arrays that the arguments point to must last until the table is built.
inline tristim_config config(const tristim_illuminant &illuminant, const tristim_observer &observer,
                             const tristim_grid &grid, tristim_method method = TRISTIM_METHOD_AUTO) noexcept {
    tristim_config conditions{};
    conditions.size = sizeof conditions;
    conditions.illuminant = illuminant;
    conditions.observer = observer;
    conditions.grid = grid;
    conditions.method = method;
    return conditions;
}
inline tristim_config light_config(const tristim_observer &observer, const tristim_grid &grid) noexcept {
    return config({}, observer, grid, TRISTIM_METHOD_LIGHT);
}
inline tristim_config brightness_config(const tristim_grid &grid) noexcept {
    return config({}, {}, grid, TRISTIM_METHOD_BRIGHTNESS);
}

// Triangles, trapezoids or Gaussians of one width, for `Table::build_matched`.
inline tristim_matching shaped_passbands(tristim_passband shape, double width, double top = 0) noexcept {
    tristim_matching matching{};
    matching.size = sizeof matching;
    matching.passband = shape;
    matching.width = width;
    matching.top = top;
    return matching;
}
// The same with a width for each band of `grid`, which must be the config's.
inline Result<tristim_matching> shaped_passbands(tristim_passband shape, const tristim_grid &grid,
                                                 Lasting<double> widths, double top = 0) noexcept {
    tristim_matching matching = shaped_passbands(shape, 0, top);
    matching.widths = widths.data();
    return detail::value_if(widths.size() == grid.bands, matching);
}
// A curve on `curve_grid` for each band of `grid`, which must be the config's.
inline Result<tristim_matching> measured_passbands(const tristim_grid &grid, const tristim_grid &curve_grid,
                                                   Lasting<double> curves) noexcept {
    tristim_matching matching = shaped_passbands(TRISTIM_PASSBAND_MEASURED, 0);
    matching.curve_grid = curve_grid;
    matching.curves = curves.data();
    return detail::value_if(curves.size() == grid.bands * curve_grid.bands, matching);
}
// The bytes of workspace that `Table::build_matched` needs.
TRISTIM_WRAP(weights_workspace_size, , (const tristim_config &conditions, const tristim_matching &matching),
             &conditions, &matching)

}  // namespace tristim

#endif  // TRISTIM_CONDITIONS_HPP
