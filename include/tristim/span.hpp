// What array parameters take.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_SPAN_HPP
#define TRISTIM_SPAN_HPP

#include <cstddef>
#include <type_traits>
#include <utility>

namespace tristim {

// Borrowed elements: an array, a container with `data()` and `size()`, or `{pointer, count}`.
template <class T>
class Span {
    template <class Container>
    using Element = std::remove_pointer_t<decltype(std::declval<Container &>().data())>;

public:
    constexpr Span(T *data, std::size_t size) noexcept : data_(data), size_(size) {}
    template <std::size_t Size>
    constexpr Span(T (&array)[Size]) noexcept : Span(array, Size) {}
    template <class Container,
              class = std::enable_if_t<std::is_convertible_v<Element<Container> (*)[], T (*)[]>>>
    constexpr Span(Container &&container) noexcept : Span(container.data(), container.size()) {}

    constexpr T *data() const noexcept { return data_; }
    constexpr std::size_t size() const noexcept { return size_; }

private:
    T *data_;
    std::size_t size_;
};

// Elements that a result goes on pointing to. A temporary container does not compile.
template <class T>
class Lasting : public Span<const T> {
    template <class Container>
    using Data = decltype(std::declval<Container &>().data());
    // A container passes its constness on to its elements, and a view does not. A named one is deduced
    // as a reference, which ignores `const`.
    template <class Container>
    using IfViewOrNamed = std::enable_if_t<std::is_same_v<Data<std::remove_const_t<Container>>, Data<const Container>>>;

public:
    constexpr Lasting(const T *data, std::size_t size) noexcept : Span<const T>(data, size) {}
    template <std::size_t Size>
    constexpr Lasting(const T (&array)[Size]) noexcept : Span<const T>(array) {}
    template <std::size_t Size>
    Lasting(const T (&&temporary)[Size]) = delete;
    template <class Container, class = IfViewOrNamed<Container>,
              class = std::enable_if_t<std::is_convertible_v<Container, Span<const T>>>>
    constexpr Lasting(Container &&container) noexcept : Span<const T>(container.data(), container.size()) {}
};

}  // namespace tristim

#endif  // TRISTIM_SPAN_HPP
