// What follows from a light's tristimulus values. A table measures the rest.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_LIGHTS_HPP
#define TRISTIM_LIGHTS_HPP

#include "spaces.hpp"

namespace tristim {

#define TRISTIM_LIGHTS(Real, F, suffix)                              \
    TRISTIM_WRAP(xyz_to_relative, suffix, (const Xyz##F &xyz), &xyz) \
    TRISTIM_WRAP(xyz_to_ansi_bin, suffix, (const Xyz##F &xyz, std::uint32_t center = 0), &xyz, center)
TRISTIM_WRAP_BOTH(TRISTIM_LIGHTS)
#undef TRISTIM_LIGHTS

// The `float` forms of these two are templates, so that numbers in braces still mean `double`.
TRISTIM_WRAP(xyz_to_cct, , (const Xyz &xyz), &xyz)
template <class = void>
TRISTIM_WRAP(xyz_to_cct, _f32, (const XyzF &xyz), &xyz)
TRISTIM_WRAP(xyz_to_dominant, , (const Xyz &xyz, const Xyz &white, const tristim_observer &observer),
             &xyz, &white, &observer)
template <class = void>
TRISTIM_WRAP(xyz_to_dominant, _f32, (const XyzF &xyz, const XyzF &white, const tristim_observer &observer),
             &xyz, &white, &observer)

}  // namespace tristim

#endif  // TRISTIM_LIGHTS_HPP
