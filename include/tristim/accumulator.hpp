// Measuring band by band.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_ACCUMULATOR_HPP
#define TRISTIM_ACCUMULATOR_HPP

#include "table.hpp"

namespace tristim {

// A reading in progress, for a scanning instrument that keeps no spectrum. Its table must outlast it.
template <class Real = double>
class Accumulator {
public:
    static Result<Accumulator> start(View<Real> table) noexcept {
        return Result<Accumulator>::written_by(
            [&](Accumulator *started) { return tristim_accumulator_start(table.handle(), &started->state_); });
    }

    // Adds the next band's value.
    template <class Value>
    Result<Done> add(Value value) noexcept {
        if constexpr (std::is_same_v<Real, Q15>) static_assert(std::is_same_v<Value, Q15>, "an integer table takes Q15 values");
        else static_assert(std::is_floating_point_v<Value>, "this table takes factors as double or float");
        const auto function =
            detail::choose<Real, tristim_accumulator_add, tristim_accumulator_add_f32, tristim_accumulator_add_q15>();
        return detail::done(function(&state_, static_cast<Real>(value)));
    }
    auto xyz() const noexcept {
        return detail::call_for<Real, tristim_accumulator_xyz, tristim_accumulator_xyz_f32, tristim_accumulator_xyz_q15>(&state_);
    }
    auto lab() const noexcept {
        return detail::call_for<Real, tristim_accumulator_lab, tristim_accumulator_lab_f32, tristim_accumulator_lab_q15>(&state_);
    }

private:
    tristim_accumulator state_{};
};

}  // namespace tristim

#endif  // TRISTIM_ACCUMULATOR_HPP
