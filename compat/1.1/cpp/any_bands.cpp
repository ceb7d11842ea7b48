// Tests what is sized at run time. check.sh also runs it with exceptions, under the sanitizers.
#include "check.hpp"

namespace {

using AnyTable = Table<any_bands>;

tristim_config daylight_with(std::size_t count) {
    return config(illuminant_d65(), observer_cie1964(), grid_regular(400, 300 / static_cast<double>(count - 1), count));
}

void takes_any_number_of_bands() {
    for (const std::size_t count : {3u, 16u, 31u, 1000u, unsigned{TRISTIM_MAX_BANDS}}) {
        const auto table = *AnyTable::build(daylight_with(count));
        CHECK(near(*table.lab(std::vector<double>(count, 0.5)), {gray_lightness, 0, 0}));
        CHECK(near(*table.to_f32()->lab(std::vector<float>(count, 0.5)), {gray_lightness, 0, 0}, 5e-3));
        CHECK(near(from_q16(*table.to_q15()->lab(std::vector<Q15>(count, 16384))), {gray_lightness, 0, 0}, 0.01));
        REFUSED(table.lab(std::vector<double>(count + 1, 0.5)), WRONG_LENGTH);
    }
    CHECK(near(*AnyTable::build_e308(daylight())->xyz(ramp<double>()), ramp_xyz));
    CHECK(near(AnyTable::build_density(grid(), TRISTIM_DENSITY_STATUS_A)->density(flat<double>(0.01))->red, 2));
    CHECK(AnyTable::build_action(grid(), TRISTIM_ACTION_PPFD)->info()->kind == TRISTIM_KIND_ACTION_SPECTRUM);

    REFUSED(AnyTable::build(daylight_with(0)), TOO_FEW_BANDS);
    REFUSED(AnyTable::build(daylight_with(TRISTIM_MAX_BANDS + 1)), TOO_MANY_BANDS);
    REFUSED(AnyTable::build(daylight_with(any_bands)), TOO_MANY_BANDS);
    REFUSED(AnyTable().white(), NOT_A_TABLE);
    REFUSED(AnyTable().to_f32(), NOT_A_TABLE);
}

void copies_and_moves() {
    auto result = AnyTable::build(daylight());
    const tristim_weights *const place = result->handle();
    AnyTable original = *std::move(result);
    CHECK(original.handle() == place);

    const View<> view = original.view();
    const AnyTable copy = original;
    AnyTable moved = std::move(original);
    REFUSED(original.white(), NOT_A_TABLE);
    CHECK(near(*view.xyz(ramp<double>()), ramp_xyz) && moved.handle() == place && copy.handle() != place);

    moved = *AnyTable::build(daylight_with(301));
    original = moved;
    moved = AnyTable();
    CHECK(near(*copy.xyz(ramp<double>()), ramp_xyz) && near(original.xyz(flat<double, 301>(0.5))->y, 50));
    static_assert(std::is_nothrow_move_constructible_v<AnyTable> && std::is_nothrow_move_assignable_v<AnyTable>);
}

void outlasts_the_bytes_that_it_was_opened_from() {
    const auto fixed = *Table<bands>::build(daylight());
    std::vector<char> file(*fixed.stored_size());
    std::memcpy(file.data(), fixed.handle(), file.size());
    const auto table = *AnyTable::open(file.data(), file.size());
    REFUSED(AnyTable::open(file.data(), file.size() - 1), TRUNCATED_TABLE);
    REFUSED(AnyTable::open(nullptr, 0), NULL_POINTER);
    file = std::vector<char>();
    CHECK(near(*table.xyz(ramp<double>()), ramp_xyz));
}

void keeps_a_calibration_when_a_larger_one_fails() {
    const float certificate[] = {0.9f, 0.9f};
    SensorTable<any_bands> storage;
    const auto calibrate = [&](std::size_t count, std::uint16_t level) {
        const std::vector<std::uint16_t> dark(count, 1000), white(count, level);
        const auto table = *AnyTable::build(daylight_with(count));
        return storage.calibrate(table.view(), *sensor_by_tile(dark, white, sensor_curve(certificate, 400, 300)));
    };
    REFUSED(storage.view().start(), NOT_A_TABLE);
    const SensorView first = *calibrate(16, 46000);
    REFUSED(calibrate(301, 65535), SATURATED_BAND);
    CHECK(near(first.read(flat<std::uint16_t, 16>(26000))->xyz()->y, 50));
    CHECK(calibrate(16, 23500) && near(first.read(flat<std::uint16_t, 16>(26000))->xyz()->y, 100));
    CHECK(near(calibrate(301, 46000)->read(flat<std::uint16_t, 301>(26000))->xyz()->y, 50));
    const auto copy = storage;
    CHECK(calibrate(31, 23500) && near(copy.view().read(flat<std::uint16_t, 301>(26000))->xyz()->y, 50));
}

// A lack of memory must reach the caller as std::bad_alloc.
static_assert(!noexcept(AnyTable::build(std::declval<tristim_config>())) && !noexcept(std::declval<AnyTable>().to_f32()));

}  // namespace

int main() {
    takes_any_number_of_bands();
    copies_and_moves();
    outlasts_the_bytes_that_it_was_opened_from();
    keeps_a_calibration_when_a_larger_one_fails();
    return failures != 0;
}
