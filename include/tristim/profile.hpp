// Profiles, which make an instrument agree with a reference.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_PROFILE_HPP
#define TRISTIM_PROFILE_HPP

#include "table.hpp"

namespace tristim {

// The same tiles as the instrument and the reference read them, each with one spectrum after another.
inline Result<tristim_tiles> paired_tiles(Lasting<double> readings, Lasting<double> references,
                                          const tristim_grid &reference_grid) noexcept {
    const std::size_t count = reference_grid.bands ? references.size() / reference_grid.bands : 0;
    const std::size_t bands = count ? readings.size() / count : 0;
    return detail::value_if(bands && count * bands == readings.size() && count * reference_grid.bands == references.size(),
                            tristim_tiles{count, bands, readings.data(), references.data(), reference_grid});
}

// A profile that owns storage for at least `Bands` bands, or for `any_bands`. A copy is independent.
template <std::size_t Bands>
class Profile {
    static constexpr bool is_fixed = Bands != any_bands;

public:
    // The workspace holds `TRISTIM_WORKSPACE_PER_TILE` values for each tile.
    static Result<Profile> fit(View<double> table, const tristim_tiles &tiles, Span<double> workspace,
                               tristim_model model = TRISTIM_MODEL_BEST) noexcept(is_fixed) {
        return Result<Profile>::written_by([&](Profile *profile) {
            return detail::call_into(profile->storage_, table.handle(), tristim_profile_fit, table.handle(), &tiles, model,
                                     workspace.data(), workspace.size() * sizeof(double));
        });
    }
    // For `any_bands`, which finds its own workspace.
    static Result<Profile> fit(View<double> table, const tristim_tiles &tiles, tristim_model model = TRISTIM_MODEL_BEST) {
        return detail::with_workspace<Profile, Bands, double>(
            TRISTIM_MAX_TILES * TRISTIM_WORKSPACE_PER_TILE * sizeof(double),
            [&](auto workspace) { return fit(table, tiles, workspace, model); });
    }
    // Checks a stored profile against the table that will measure the corrected spectra, and copies it.
    template <class Real>
    static Result<Profile> open(const void *bytes, std::size_t size, View<Real> table) noexcept(is_fixed) {
        return Result<Profile>::written_by([&](Profile *profile) -> tristim_status {
            const auto opened = detail::call(tristim_profile_open, bytes, size, table.handle());
            if (!opened) return opened.status();
            return detail::copy_into(profile->storage_, bytes, *detail::call(tristim_profile_size, *opened));
        });
    }

    // Corrects a spectrum of factors in place.
    Result<Done> apply(Span<double> spectrum) const noexcept {
        return detail::done(tristim_profile_apply(handle(), spectrum.data(), spectrum.size()));
    }
    Result<Done> apply(Span<float> spectrum) const noexcept {
        return detail::done(tristim_profile_apply_f32(handle(), spectrum.data(), spectrum.size()));
    }
    Result<tristim_fit_report> report() const noexcept { return detail::call(tristim_profile_report, handle()); }
    // The bytes to store start at `handle()`, and this is how many there are.
    Result<std::size_t> stored_size() const noexcept { return detail::call(tristim_profile_size, handle()); }
    const tristim_profile *handle() const noexcept { return static_cast<const tristim_profile *>(storage_.data()); }

private:
    detail::Storage<Bands> storage_;
};

}  // namespace tristim

#endif  // TRISTIM_PROFILE_HPP
