// Color differences, tolerances, shade sorting and averages.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_DIFFERENCES_HPP
#define TRISTIM_DIFFERENCES_HPP

#include "spaces.hpp"

namespace tristim {

using Pair = tristim_pair;
using PairF = tristim_pair_f32;
using Metric = tristim_metric;
using MetricF = tristim_metric_f32;
using Tolerance = tristim_tolerance;
using ToleranceF = tristim_tolerance_f32;
using Average = tristim_average;
using AverageF = tristim_average_f32;

// A formula with its parametric factors, where 0 means the formula's default.
template <class Real = double>
constexpr std::conditional_t<std::is_same_v<Real, float>, MetricF, Metric>
metric(tristim_formula formula, std::common_type_t<Real> kl = 0, std::common_type_t<Real> kc = 0,
       std::common_type_t<Real> kh = 0) noexcept {
    return {formula, kl, kc, kh};
}

#define TRISTIM_DIFFERENCES(Real, F, suffix)                                                                     \
    TRISTIM_WRAP(delta_e_ab, suffix, (const Lab##F &standard, const Lab##F &sample), &standard, &sample)         \
    TRISTIM_WRAP(delta_lab, suffix, (const Lab##F &standard, const Lab##F &sample), &standard, &sample)          \
    TRISTIM_WRAP(delta_e, suffix, (const Metric##F &metric, const Lab##F &standard, const Lab##F &sample),       \
                 &metric, &standard, &sample)                                                                    \
    TRISTIM_WRAP(delta_e_xyz, suffix, (const Metric##F &metric, const Pair##F &pair), &metric, &pair)            \
    TRISTIM_WRAP(judge, suffix, (const Metric##F &metric, const Pair##F &pair, Real tolerance),                  \
                 &metric, &pair, tolerance)                                                                      \
    TRISTIM_WRAP(inspect, suffix, (const Tolerance##F &tolerance, const Lab##F &standard, const Lab##F &sample), \
                 &tolerance, &standard, &sample)                                                                 \
    TRISTIM_WRAP(metamerism_index, suffix,                                                                       \
                 (const Metric##F &metric, const Pair##F &reference, const Pair##F &test,                        \
                  tristim_metamerism correction = TRISTIM_METAMERISM_MULTIPLICATIVE),                            \
                 &metric, &reference, &test, correction)
TRISTIM_WRAP_BOTH(TRISTIM_DIFFERENCES)
#undef TRISTIM_DIFFERENCES

TRISTIM_WRAP(sort_555, , (const tristim_shade_boxes &boxes, const Lab &standard, const Lab &sample),
             &boxes, &standard, &sample)

// Adds a reading to an average, which starts as `{}`.
inline auto average_add(Average &average, const Lab &reading) noexcept {
    return detail::done(tristim_average_add(&average, &reading));
}
inline auto average_add(AverageF &average, const LabF &reading) noexcept {
    return detail::done(tristim_average_add_f32(&average, &reading));
}

}  // namespace tristim

#endif  // TRISTIM_DIFFERENCES_HPP
