// Indices, Munsell, and the scales of textiles, coatings, print and clear materials.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_SCALES_HPP
#define TRISTIM_SCALES_HPP

#include "spaces.hpp"

namespace tristim {

#define TRISTIM_SCALES(Real, F, suffix)                                                                     \
    TRISTIM_WRAP(xyz_to_yellowness, suffix, (const Xyz##F &xyz, tristim_viewing viewing), &xyz, viewing)    \
    TRISTIM_WRAP(xyz_to_whiteness, suffix, (const Xyz##F &xyz, tristim_viewing viewing), &xyz, viewing)     \
    TRISTIM_WRAP(xyz_to_older_indices, suffix, (const Xyz##F &xyz, tristim_viewing viewing), &xyz, viewing) \
    TRISTIM_WRAP(opacity, suffix, (Real y_over_black, Real y_over_white), y_over_black, y_over_white)       \
    TRISTIM_WRAP(xyz_to_munsell, suffix, (const Xyz##F &xyz, tristim_viewing viewing), &xyz, viewing)
TRISTIM_WRAP_BOTH(TRISTIM_SCALES)
#undef TRISTIM_SCALES

// These have no `float` form.
TRISTIM_WRAP(xyz_to_berger_xyz_whiteness, , (const Xyz &xyz, tristim_viewing viewing), &xyz, viewing)
TRISTIM_WRAP(xyz_to_hunter_lab_whiteness, , (const Xyz &xyz, tristim_viewing viewing), &xyz, viewing)
TRISTIM_WRAP(munsell_from_numbers, , (double hue, double value, double chroma), hue, value, chroma)
TRISTIM_WRAP(munsell_from_text, , (const char *notation), notation)
TRISTIM_WRAP(reflectance_to_ks, , (const tristim_saunderson &surface, double reflectance), &surface, reflectance)
TRISTIM_WRAP(ks_to_reflectance, , (const tristim_saunderson &surface, double ks), &surface, ks)
TRISTIM_WRAP(gray_scale_staining, , (const Lab &standard, const Lab &sample, tristim_viewing viewing),
             &standard, &sample, viewing)
TRISTIM_WRAP(gray_scale_change, , (const Lab &standard, const Lab &sample, tristim_viewing viewing),
             &standard, &sample, viewing)
TRISTIM_WRAP(xyz_to_blackness, , (const Xyz &xyz, tristim_viewing viewing), &xyz, viewing)
TRISTIM_WRAP(tone_murray_davies, , (double paper, double tint, double solid), paper, tint, solid)
TRISTIM_WRAP(tone_sctv, , (const Lab &paper, const Lab &tint, const Lab &solid, tristim_viewing viewing),
             &paper, &tint, &solid, viewing)
TRISTIM_WRAP(haze_from_readings, , (const tristim_haze_readings &readings), &readings)
TRISTIM_WRAP(xyz_to_gardner, , (const Xyz &xyz, tristim_viewing viewing), &xyz, viewing)
TRISTIM_WRAP(spectrum_to_beer_color, ,
             (const tristim_grid &grid, Span<const double> spectrum, double path_mm = 10, double dilution = 1),
             &grid, spectrum.data(), spectrum.size(), path_mm, dilution)
TRISTIM_WRAP(yellowness_to_pt_co, , (Span<const tristim_pt_co_standard> standards, double yellowness),
             standards.data(), standards.size(), yellowness)

}  // namespace tristim

#endif  // TRISTIM_SCALES_HPP
