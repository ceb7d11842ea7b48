// The library's version, messages and self-tests.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_LIBRARY_HPP
#define TRISTIM_LIBRARY_HPP

#include "call.hpp"

namespace tristim {

inline const char *version() noexcept { return tristim_version(); }
inline const char *status_message(tristim_status status) noexcept { return tristim_status_message(status); }
inline const char *flag_message(tristim_flags flags) noexcept { return tristim_flag_message(flags); }

template <class Real = double>
Result<Done> self_test() noexcept {
    return detail::done(detail::choose<Real, tristim_self_test, tristim_self_test_f32, tristim_self_test_q15>()());
}
// Its table of 31 bands is on the stack.
inline Result<Done> self_test_build() noexcept {
    alignas(8) std::uint64_t storage[TRISTIM_WEIGHTS_WORDS(31)];
    return detail::done(tristim_self_test_build(storage, sizeof storage));
}

}  // namespace tristim

#endif  // TRISTIM_LIBRARY_HPP
