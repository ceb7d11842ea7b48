// What every call returns.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_RESULT_HPP
#define TRISTIM_RESULT_HPP

#include <cstdlib>
#include <type_traits>
#include <utility>

#include "../tristim.h"

namespace tristim {

// A value, or the error that prevented it. Reading the value of a failure calls `std::abort`, because
// any number given in its place could be taken for a measurement.
template <class T>
class [[nodiscard]] Result {
public:
    // Lets `write` fill the value in place and return a status.
    template <class Write>
    static Result written_by(Write write) {
        Result result;
        result.status_ = write(&result.value_);
        return result;
    }

    bool ok() const noexcept { return status_ == TRISTIM_OK; }
    explicit operator bool() const noexcept {
        static_assert(!std::is_same_v<T, tristim_verdict> && !std::is_same_v<T, tristim_verdict_f32>,
                      "a verdict does not convert to bool, which would be true for a failed sample: test ok(), then ->passed");
        static_assert(!std::is_same_v<T, tristim_inspection> && !std::is_same_v<T, tristim_inspection_f32>,
                      "an inspection does not convert to bool, which would be true for a failed sample: test ok(), then ->outcome");
        return ok();
    }
    tristim_status status() const noexcept { return status_; }
    const char *message() const noexcept { return tristim_status_message(status_); }

    const T &value() const & noexcept {
        if (!ok()) std::abort();
        return value_;
    }
    // A temporary gives the value itself, so that a reference to it cannot dangle.
    T value() const && noexcept(std::is_nothrow_copy_constructible_v<T>) { return value(); }
    T value() && noexcept {
        if (!ok()) std::abort();
        return std::move(value_);
    }
    const T &operator*() const & noexcept { return value(); }
    T operator*() const && noexcept(std::is_nothrow_copy_constructible_v<T>) { return value(); }
    T operator*() && noexcept { return std::move(*this).value(); }
    const T *operator->() const noexcept { return &value(); }

private:
    Result() = default;
    tristim_status status_ = TRISTIM_OK;
    T value_{};
};

// The value of a call that gives only a status.
struct Done {};

}  // namespace tristim

#endif  // TRISTIM_RESULT_HPP
