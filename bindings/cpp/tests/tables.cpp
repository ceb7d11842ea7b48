// Tests tables of a fixed size, by laws and by worked values from an independent implementation.
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "check.hpp"

namespace {

void copies_are_independent() {
    static_assert(std::is_trivially_copyable_v<Table<bands>> && sizeof(Table<bands>) == 32 * bands + 672);
    static_assert(noexcept(*Table<bands>::build(std::declval<tristim_config>())->to_f32()));
    auto original = *Table<bands>::build(daylight());
    const auto copy = original;
    original = *Table<bands>::build(config(*illuminant_named("f11"), observer_cie1931(), grid()));
    CHECK(near(*copy.xyz(ramp<double>()), ramp_xyz));
    CHECK(near(*original.xyz(ramp<double>()), {37.06750, 32.14554, 8.03328}));
}

void opens_stored_tables(const Table<bands> &table) {
    alignas(8) unsigned char stored[sizeof table];
    const std::size_t size = *table.stored_size();
    std::memcpy(stored, table.handle(), size);
    CHECK(near(*View<>::open(stored, size)->xyz(ramp<double>()), ramp_xyz));
    CHECK(View<float>::open(stored, size).status() == TRISTIM_ERROR_WRONG_NUMBER_TYPE);
    CHECK(View<>::open(stored, size - 8).status() == TRISTIM_ERROR_TRUNCATED_TABLE);
    CHECK(near(*Table<bands + 9>::open(stored, sizeof stored)->xyz(ramp<double>()), ramp_xyz));
    REFUSED(Table<3>::open(stored, size), SMALL_BUFFER);
    REFUSED((Table<bands, Q15>::open(stored, size)), WRONG_NUMBER_TYPE);
    stored[size / 2] ^= 1;
    CHECK(View<>::open(stored, size).status() == TRISTIM_ERROR_DAMAGED_TABLE);
}

void describes(const Table<bands> &table) {
    CHECK(table.info()->method == TRISTIM_METHOD_E308 && table.info()->bands == bands);
    CHECK(table.row(1)->wavelength == 410 && !table.row(bands));
    char text[1200];
    const std::size_t length = *table.report(text, "45:0", "black");
    CHECK(length == std::strlen(text) && std::strstr(text, "45:0") && std::strstr(text, "D65"));
    CHECK(*table.report({nullptr, 0}, "45:0", "black") == length);
    std::vector<char> source(*table.to_c({nullptr, 0}, "d65") + 1);
    CHECK(table.to_c(source, "d65") && std::strstr(source.data(), "d65["));
    REFUSED(table.to_c({source.data(), source.size() - 1}, "d65"), SMALL_BUFFER);
}

void builds_other_tables() {
    CHECK(near(*Table<bands>::build_e308(daylight())->xyz(ramp<double>()), ramp_xyz));

    const auto light = *Table<471>::build(light_config(observer_cie1931(), grid_regular(360, 1, 471)));
    CHECK(near(*light.xyz(flat<double, 471>(0.01)), {729.8912, 729.8327, 730.0741}));
    CHECK(near(xyz_to_cct(*xy_to_xyz(Xy{0.585721, 0.393120}, 100))->kelvin, 1500, 0.1));
    CHECK(near(light.cct(flat<double, 471>(1))->kelvin, 5456.31, 0.05));  // by colour-science 0.4.7
    const Xyz green = *xy_to_xyz(Xy{0.074302, 0.833803}, 100), white = *light.white();
    CHECK(near(xyz_to_dominant(green, white, observer_cie1931())->wavelength, 520, 0.01));
    CHECK(near(xyz_to_srgb(white, white)->g, 1));

    const auto paper = *Table<bands>::build(brightness_config(grid()));
    CHECK(near(*paper.brightness(flat<double>(0.8)), 80));
    CHECK(near(*paper.to_f32()->brightness(flat<float>(0.8)), 80));

    static std::uint64_t workspace[TRISTIM_WORKSPACE_WORDS];
    tristim_matching matching = TRISTIM_MATCHING_INIT;
    matching.passband = TRISTIM_PASSBAND_GAUSSIAN;
    matching.width = 25;
    const auto matched = *Table<bands>::build_matched(daylight(), matching, workspace);
    CHECK(matched.info()->method == TRISTIM_METHOD_MATCHED);
    CHECK(near(*matched.lab(flat<double>(0.5)), {gray_lightness, 0, 0}));
}

void measures_in_integers(const Table<bands> &table) {
    const auto integers = *table.to_q15();
    const auto half = flat<Q15>(TRISTIM_Q15_ONE / 2);
    CHECK(near(from_q16(*integers.white()), white_xyz, 0.005) && near(from_q16(*integers.xyz(half))[1], 50, 0.005));
    CHECK(near(from_q16(*View<Q15>::open(integers.handle(), sizeof integers)->lab(half)), {gray_lightness, 0, 0}, 0.01));
    CHECK(near(*Table<bands>::build(brightness_config(grid()))->to_q15()->brightness(half) / 65536.0, 50, 0.005));
    REFUSED(integers.lab({half.data(), bands - 1}), WRONG_LENGTH);

    auto scan = *Accumulator<Q15>::start(integers.view());
    for (const Q15 value : half) CHECK(scan.add(value));
    CHECK(near(from_q16(*scan.xyz())[1], 50, 0.005) && near(from_q16(*scan.lab())[0], gray_lightness, 0.01));
}

template <class Real>
void measures_band_by_band(View<Real> table) {
    auto scan = *Accumulator<Real>::start(table);
    REFUSED(scan.xyz(), WRONG_LENGTH);
    for (const Real value : ramp<Real>()) CHECK(scan.add(value));
    REFUSED(scan.add(0.5), WRONG_LENGTH);
    CHECK(near(*scan.xyz(), ramp_xyz) && near(scan.lab()->l, 116 * std::cbrt(ramp_xyz[1] / 100) - 16));
}

void tests_itself() {
    CHECK(self_test() && self_test<float>() && self_test<Q15>() && self_test_build());
    CHECK(std::strcmp(version(), TRISTIM_VERSION) == 0);
    CHECK(std::strstr(status_message(TRISTIM_ERROR_SMALL_BUFFER), "too small"));
    CHECK(std::strstr(flag_message(TRISTIM_FLAG_OUT_OF_GAMUT), "sRGB"));
}

void names_failures() {
    const auto small = Table<3>::build(daylight());
    CHECK(!small && small.status() == TRISTIM_ERROR_SMALL_BUFFER && std::strstr(small.message(), "too small"));
    CHECK(illuminant_named("D66").status() == TRISTIM_ERROR_UNKNOWN_NAME);
    CHECK(Table<bands>().white().status() == TRISTIM_ERROR_NOT_A_TABLE);
    CHECK(View<>().white().status() == TRISTIM_ERROR_NULL_POINTER);
    static_assert(!std::is_convertible_v<std::vector<float> &, Span<const double>>);
    static_assert(!std::is_convertible_v<const std::vector<double> &, Span<double>>);
}

template <class Read>
void aborts(Read read) {
    const pid_t child = fork();
    if (child == 0) {
        const rlimit no_core_file = {0, 0};
        setrlimit(RLIMIT_CORE, &no_core_file);
        _exit(read() > 0);
    }
    int outcome = 0;
    CHECK(waitpid(child, &outcome, 0) == child && WIFSIGNALED(outcome) && WTERMSIG(outcome) == SIGABRT);
}

void aborts_on_the_value_of_a_failure() {
    const auto failure = View<>().white();
    aborts([&] { return failure->y; });
    aborts([&] { return std::move(failure).value().y; });
    aborts([] { return (*View<>().white()).y; });
}

}  // namespace

int main() {
    const auto table = *Table<bands>::build(daylight());
    const auto narrow = *table.to_f32();
    copies_are_independent();
    opens_stored_tables(table);
    describes(table);
    builds_other_tables();
    measures_in_integers(table);
    measures_band_by_band(table.view());
    measures_band_by_band(narrow.view());
    tests_itself();
    names_failures();
    aborts_on_the_value_of_a_failure();
    return failures != 0;
}
