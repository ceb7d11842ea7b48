// The memory of tables and profiles: inside the object, or on the heap.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_STORAGE_HPP
#define TRISTIM_STORAGE_HPP

#include <cstring>

#include "call.hpp"

namespace tristim {

// In place of a number of bands: the object takes what it needs from the heap.
inline constexpr std::size_t any_bands = ~std::size_t{0};

namespace detail {

// Storage inside the object. heap.hpp has the other kind.
template <std::size_t Bands>
class Storage {
    static_assert(Bands != any_bands, "any_bands needs std::vector, which a freestanding build does not have");

public:
    // Lets `fill` write through a pointer and a size in bytes. The C call refuses a size that is too small.
    template <class Need, class Fill>
    tristim_status write(const Need &, Fill fill) noexcept {
        return fill(words_, sizeof words_);
    }
    const void *data() const noexcept { return words_; }

private:
    alignas(8) std::uint64_t words_[TRISTIM_WEIGHTS_WORDS(Bands)] = {};
};

// Makes a C call whose last parameters are storage, its size, and a pointer to what was written there.
template <std::size_t Bands, class Need, class... Parameters, class... Inputs>
tristim_status call_into(Storage<Bands> &storage, const Need &need, tristim_status (*function)(Parameters...),
                         Inputs... inputs) {
    return storage.write(need, [&](void *bytes, std::size_t size) { return call(function, inputs..., bytes, size).status(); });
}

template <std::size_t Bands>
tristim_status copy_into(Storage<Bands> &storage, const void *stored, std::size_t stored_size) {
    return storage.write(stored_size, [&](void *bytes, std::size_t size) -> tristim_status {
        if (stored_size > size) return TRISTIM_ERROR_SMALL_BUFFER;
        std::memcpy(bytes, stored, stored_size);
        return TRISTIM_OK;
    });
}

// Lends `use` a workspace of `size` bytes from the heap, and returns its result.
template <class T, std::size_t Bands, class Word, class Use>
Result<T> with_workspace(std::size_t size, Use use) {
    static_assert(Bands == any_bands, "with a fixed number of bands nothing is allocated: pass a workspace");
    typename Storage<Bands>::template Array<Word> workspace((size + sizeof(Word) - 1) / sizeof(Word));
    return use(Span<Word>(workspace));
}

}  // namespace detail

}  // namespace tristim

#endif  // TRISTIM_STORAGE_HPP
