// Colors, and the conversions between color spaces.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_SPACES_HPP
#define TRISTIM_SPACES_HPP

#include "call.hpp"

namespace tristim {

// Each type that ends in F holds `float`.
using Xyz = tristim_xyz;
using XyzF = tristim_xyz_f32;
using Xy = tristim_xy;
using XyF = tristim_xy_f32;
using Uv = tristim_uv;
using UvF = tristim_uv_f32;
using Lab = tristim_lab;
using LabF = tristim_lab_f32;
using Luv = tristim_luv;
using LuvF = tristim_luv_f32;
using Lch = tristim_lch;
using LchF = tristim_lch_f32;

#define TRISTIM_SPACES(Real, F, suffix)                                                             \
    TRISTIM_WRAP(xyz_to_xy, suffix, (const Xyz##F &xyz, const Xyz##F &white), &xyz, &white)         \
    TRISTIM_WRAP(xyz_to_uv, suffix, (const Xyz##F &xyz, const Xyz##F &white), &xyz, &white)         \
    TRISTIM_WRAP(xyz_to_lab, suffix, (const Xyz##F &xyz, const Xyz##F &white), &xyz, &white)        \
    TRISTIM_WRAP(xyz_to_luv, suffix, (const Xyz##F &xyz, const Xyz##F &white), &xyz, &white)        \
    TRISTIM_WRAP(xyz_to_hunter_lab, suffix, (const Xyz##F &xyz, const Xyz##F &white), &xyz, &white) \
    TRISTIM_WRAP(xy_to_xyz, suffix, (const Xy##F &xy, Real luminance), &xy, luminance)              \
    TRISTIM_WRAP(uv_to_xyz, suffix, (const Uv##F &uv, Real luminance), &uv, luminance)              \
    TRISTIM_WRAP(lab_to_xyz, suffix, (const Lab##F &lab, const Xyz##F &white), &lab, &white)        \
    TRISTIM_WRAP(luv_to_xyz, suffix, (const Luv##F &luv, const Xyz##F &white), &luv, &white)        \
    TRISTIM_WRAP(lab_to_lch, suffix, (const Lab##F &lab), &lab)                                     \
    TRISTIM_WRAP(luv_to_lch, suffix, (const Luv##F &luv), &luv)                                     \
    TRISTIM_WRAP(lch_to_lab, suffix, (const Lch##F &lch), &lch)                                     \
    TRISTIM_WRAP(lch_to_luv, suffix, (const Lch##F &lch), &lch)                                     \
    TRISTIM_WRAP(lab_to_din99, suffix, (const Lab##F &lab), &lab)
TRISTIM_WRAP_BOTH(TRISTIM_SPACES)
#undef TRISTIM_SPACES

// These have no `float` form.
TRISTIM_WRAP(xyz_to_srgb, , (const Xyz &xyz, const Xyz &white), &xyz, &white)
TRISTIM_WRAP(lab_to_din99o, , (const Lab &lab), &lab)

}  // namespace tristim

#endif  // TRISTIM_SPACES_HPP
