// tristim for C++17: value types over tristim.h. Include this file; its parts are in tristim/.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// tristim.h is the manual. A function here has its C name without `tristim_`, and returns what the
// C call writes. Overloads take the place of `_f32` and `_q15`. The options are the C constants.
//
// Nothing needs exceptions or RTTI, and only objects made for `any_bands` use the heap.

#ifndef TRISTIM_HPP
#define TRISTIM_HPP

// Microsoft's compiler gives its standard in _MSVC_LANG. The #else keeps this the only error.
#if !defined(__cplusplus) || (__cplusplus < 201703L && (!defined(_MSVC_LANG) || _MSVC_LANG < 201703L))
#error "tristim.hpp needs C++17 or later. From C or older C++, include tristim.h."
#else

#include "tristim/accumulator.hpp"
#include "tristim/batches.hpp"
#include "tristim/conditions.hpp"
#include "tristim/differences.hpp"
#include "tristim/library.hpp"
#include "tristim/lights.hpp"
#include "tristim/profile.hpp"
#include "tristim/scales.hpp"
#include "tristim/sensor.hpp"
#include "tristim/spaces.hpp"
#include "tristim/spectra.hpp"
#include "tristim/table.hpp"

#if __STDC_HOSTED__ && __has_include(<vector>)
#include "tristim/heap.hpp"
#endif

#undef TRISTIM_WRAP
#undef TRISTIM_WRAP_BOTH

#endif  // C++17
#endif  // TRISTIM_HPP
