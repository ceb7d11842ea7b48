// Turns C calls into functions that return a `Result`.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_CALL_HPP
#define TRISTIM_CALL_HPP

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "result.hpp"
#include "span.hpp"

namespace tristim {

// The number type of the `_q15` calls, beside `double` and `float`.
using Q15 = std::uint16_t;

namespace detail {

template <class... Types>
struct Last;
template <class Only>
struct Last<Only> { using type = Only; };
template <class First, class... Rest>
struct Last<First, Rest...> : Last<Rest...> {};

// Makes a C call whose last parameter is its output.
template <class... Parameters, class... Inputs>
auto call(tristim_status (*function)(Parameters...), Inputs... inputs) noexcept {
    using Output = std::remove_pointer_t<typename Last<Parameters...>::type>;
    return Result<Output>::written_by([&](Output *output) { return function(inputs..., output); });
}

// The call for `Real`. Only that one is linked.
template <class Real, auto ForDouble, auto ForFloat, auto ForQ15 = nullptr>
constexpr auto choose() noexcept {
    if constexpr (std::is_same_v<Real, double>) return ForDouble;
    else if constexpr (std::is_same_v<Real, float>) return ForFloat;
    else {
        static_assert(std::is_same_v<Real, Q15>, "the number types are double, float and Q15");
        static_assert(!std::is_null_pointer_v<decltype(ForQ15)>, "this call has no integer form: use double or float");
        return ForQ15;
    }
}
template <class Real, auto... Forms, class... Inputs>
auto call_for(Inputs... inputs) noexcept {
    return call(choose<Real, Forms...>(), inputs...);
}

inline Result<Done> done(tristim_status status) noexcept {
    return Result<Done>::written_by([=](Done *) { return status; });
}

// C takes one length for several arrays, and so cannot check that they agree.
template <class T>
Result<T> value_if(bool lengths_agree, const T &value) noexcept {
    return Result<T>::written_by([&](T *output) -> tristim_status {
        if (!lengths_agree) return TRISTIM_ERROR_WRONG_LENGTH;
        *output = value;
        return TRISTIM_OK;
    });
}
template <class... Parameters, class... Inputs>
auto call_if(bool lengths_agree, tristim_status (*function)(Parameters...), Inputs... inputs) noexcept {
    using Output = std::remove_pointer_t<typename Last<Parameters...>::type>;
    return Result<Output>::written_by([&](Output *output) -> tristim_status {
        if (!lengths_agree) return TRISTIM_ERROR_WRONG_LENGTH;
        return function(inputs..., output);
    });
}

}  // namespace detail

// Defines `name` over the C call of that name. tristim.hpp undefines these macros at its end.
#define TRISTIM_WRAP(name, suffix, parameters, ...) \
    inline auto name parameters noexcept { return detail::call(tristim_##name##suffix, __VA_ARGS__); }
// Defines a list of those for `double` and for `float`. They are overloads, because a template could
// not deduce its type from the C structs and take braces too.
#define TRISTIM_WRAP_BOTH(list) list(double, , ) list(float, F, _f32)

}  // namespace tristim

#endif  // TRISTIM_CALL_HPP
