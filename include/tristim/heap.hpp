// Storage for `any_bands`. No other part of the C++ layer allocates.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_HEAP_HPP
#define TRISTIM_HEAP_HPP

#include <vector>

#include "storage.hpp"

namespace tristim {

namespace detail {

template <>
class Storage<any_bands> {
public:
    template <class Word>
    using Array = std::vector<Word>;

    // `need` is a size in bytes, a grid, or a table with as many bands. The contents move only if they
    // must grow and `fill` succeeds, so a failure leaves every view of them valid.
    template <class Need, class Fill>
    tristim_status write(const Need &need, Fill fill) {
        const std::size_t count = (bytes_for(need) + 7) / 8;
        if (count <= words_.size()) return fill(words_.data(), 8 * words_.size());
        std::vector<Aligned> larger(count);
        const tristim_status status = fill(larger.data(), 8 * count);
        if (status == TRISTIM_OK) words_.swap(larger);
        return status;
    }
    // Empty storage reads as zeros, as does that of a fixed size.
    const void *data() const noexcept { return words_.empty() ? nothing.data() : words_.data(); }

private:
    struct alignas(8) Aligned {
        std::uint64_t word;
    };
    static constexpr Storage<0> nothing{};

    // The C call refuses too many bands, so no memory is taken for them.
    static std::size_t bytes_for_bands(std::size_t bands) noexcept {
        return tristim_weights_storage_size(bands <= TRISTIM_MAX_BANDS ? bands : 0);
    }
    static std::size_t bytes_for(std::size_t size) noexcept { return size; }
    static std::size_t bytes_for(const tristim_grid &grid) noexcept { return bytes_for_bands(grid.bands); }
    static std::size_t bytes_for(const tristim_weights *weights) noexcept {
        tristim_info info{};
        info.size = sizeof info;
        return bytes_for_bands(tristim_weights_info(weights, &info) == TRISTIM_OK ? info.bands : 0);
    }

    std::vector<Aligned> words_;
};

}  // namespace detail

}  // namespace tristim

#endif  // TRISTIM_HEAP_HPP
