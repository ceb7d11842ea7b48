// Weight tables: building, converting and opening them.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_TABLE_HPP
#define TRISTIM_TABLE_HPP

#include "conditions.hpp"
#include "measuring.hpp"
#include "storage.hpp"

namespace tristim {

// A table in memory that outlasts the view: flash, a mapped file or a `Table`.
template <class Real = double>
class View : public detail::Measuring<View<Real>, Real> {
public:
    View() = default;
    explicit View(const tristim_weights *weights) noexcept : weights_(weights) {}

    // Checks a stored table, its CRC and its number type. `bytes` must be aligned to 8 bytes.
    static Result<View> open(const void *bytes, std::size_t size) noexcept {
        return Result<View>::written_by([&](View *view) {
            const tristim_status status = tristim_weights_open(bytes, size, &view->weights_);
            if (status != TRISTIM_OK) return status;
            tristim_reading reading;
            const bool is_calibrated = tristim_reading_start(view->weights_, &reading) == TRISTIM_OK;
            return is_calibrated ? tristim_status{TRISTIM_ERROR_TAKES_COUNTS} : view->white().status();
        });
    }

    // The pointer that the C calls take.
    const tristim_weights *handle() const noexcept { return weights_; }

private:
    const tristim_weights *weights_ = nullptr;
};

// A table that owns storage for at least `Bands` bands, or with `any_bands` for as many as it has.
// A copy is independent. An empty table answers every call with `TRISTIM_ERROR_NOT_A_TABLE`: one that
// is default-constructed, or one for `any_bands` that was moved from.
template <std::size_t Bands, class Real = double>
class Table : public detail::Measuring<Table<Bands, Real>, Real> {
    static constexpr bool is_fixed = Bands != any_bands;

public:
    static Result<Table> build(const tristim_config &config) noexcept(is_fixed) {
        return built_by(config.grid, tristim_weights_build, &config);
    }
    // Builds by E308 only, so that firmware links no other method.
    static Result<Table> build_e308(const tristim_config &config) noexcept(is_fixed) {
        return built_by(config.grid, tristim_weights_build_e308, &config);
    }
    static Result<Table> build_matched(const tristim_config &config, const tristim_matching &matching,
                                       Span<std::uint64_t> workspace) noexcept(is_fixed) {
        return built_by(config.grid, tristim_weights_build_matched, &config, &matching, workspace.data(),
                        workspace.size() * sizeof(std::uint64_t));
    }
    // For `any_bands`, which finds its own workspace.
    static Result<Table> build_matched(const tristim_config &config, const tristim_matching &matching) {
        const auto size = weights_workspace_size(config, matching);
        if (!size) return Result<Table>::written_by([&](Table *) { return size.status(); });
        return detail::with_workspace<Table, Bands, std::uint64_t>(
            *size, [&](auto workspace) { return build_matched(config, matching, workspace); });
    }
    static Result<Table> build_density(const tristim_grid &grid, tristim_density_status response) noexcept(is_fixed) {
        return built_by(grid, tristim_weights_build_density, &grid, response);
    }
    // The table for `weighted_light`: melanopic light, another receptor, the S/P ratio or PPFD.
    static Result<Table> build_action(const tristim_grid &grid, tristim_action action) noexcept(is_fixed) {
        return built_by(grid, tristim_weights_build_action, &grid, action);
    }
    // Checks a stored table as `View::open` does, and copies it.
    static Result<Table> open(const void *bytes, std::size_t size) noexcept(is_fixed) {
        return Result<Table>::written_by([&](Table *table) {
            const auto stored = View<Real>::open(bytes, size);
            return stored ? detail::copy_into(table->storage_, bytes, *stored->stored_size()) : stored.status();
        });
    }

    Result<Table<Bands, float>> to_f32() const noexcept(is_fixed) { return converted<float>(TRISTIM_NUMBER_F32); }
    Result<Table<Bands, Q15>> to_q15() const noexcept(is_fixed) { return converted<Q15>(TRISTIM_NUMBER_Q15); }

    // This table with a linear `Profile` folded in.
    template <class AnyProfile>
    Result<Table> with_profile(const AnyProfile &profile) const noexcept(is_fixed) {
        return built_by(handle(), tristim_weights_with_profile, handle(), profile.handle());
    }
    // This table trained toward the tiles' reference colors. `readings` has one tile after another.
    Result<Table> train(Span<const double> readings, Span<const Xyz> references, Span<double> workspace,
                        tristim_fit_report &report) const noexcept(is_fixed) {
        static_assert(std::is_same_v<Real, double>, "train a double table, then convert it");
        return Result<Table>::written_by([&](Table *table) -> tristim_status {
            const std::size_t tiles = references.size();
            if (tiles == 0 || readings.size() % tiles != 0) return TRISTIM_ERROR_WRONG_LENGTH;
            return table->storage_.write(handle(), [&](void *bytes, std::size_t size) {
                const tristim_weights *trained;
                return tristim_weights_train(handle(), readings.data(), readings.size() / tiles, references.data(), tiles,
                                             workspace.data(), workspace.size() * sizeof(double), bytes, size, &trained,
                                             &report);
            });
        });
    }
    // For `any_bands`, which finds its own workspace.
    Result<Table> train(Span<const double> readings, Span<const Xyz> references, tristim_fit_report &report) const {
        return detail::with_workspace<Table, Bands, double>(
            TRISTIM_TRAINING_WORKSPACE * sizeof(double),
            [&](auto workspace) { return this->train(readings, references, workspace, report); });
    }

    // For functions that take a table of any capacity.
    View<Real> view() const & noexcept { return View<Real>(handle()); }
    View<Real> view() const && = delete;
    // The pointer that the C calls take.
    const tristim_weights *handle() const noexcept { return static_cast<const tristim_weights *>(storage_.data()); }

private:
    template <std::size_t, class>
    friend class Table;

    template <class... Arguments>
    static Result<Table> filled_by(const Arguments &...arguments) {
        return Result<Table>::written_by([&](Table *table) { return detail::call_into(table->storage_, arguments...); });
    }
    template <class... Arguments>
    static Result<Table> built_by(const Arguments &...arguments) {
        static_assert(std::is_same_v<Real, double>, "build a double table, then call to_f32 or to_q15");
        return filled_by(arguments...);
    }
    template <class Other>
    Result<Table<Bands, Other>> converted(tristim_number number_type) const {
        static_assert(std::is_same_v<Real, double>, "only a double table can be converted");
        return Table<Bands, Other>::filled_by(handle(), tristim_weights_convert, handle(), number_type);
    }

    detail::Storage<Bands> storage_;
};

}  // namespace tristim

#endif  // TRISTIM_TABLE_HPP
