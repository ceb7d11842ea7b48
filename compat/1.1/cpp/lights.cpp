// Tests the calls for lights on a Planckian radiator, which is its own reference.
#include "check.hpp"

namespace {

template <class Real>
void rates_illuminant_a(View<Real> light, View<Real> melanopic) {
    std::array<Real, 81> power;
    for (unsigned band = 0; band < power.size(); band++) {
        const double nm = 380 + 5 * band;
        power[band] = static_cast<Real>(std::pow(560 / nm, 5) / std::expm1(1.435e7 / 2848 / nm));
    }
    const auto xyz = *light.xyz(power);
    const decltype(xyz) white = {1, 1, 1};
    CHECK(near(light.cct(power)->kelvin, 2855.5, 0.5) && near(xyz_to_cct(xyz)->kelvin, 2855.5, 0.5));
    CHECK(near(light.cri(power)->ri[8], 100, 0.01) && near(light.tm30(power)->rf, 100, 0.01));
    CHECK(light.peak(power)->wavelength == 780);
    // luxpy gives A a melanopic DER of 0.4957, and its dominant wavelength is 583.5 nm.
    CHECK(near(melanopic.weighted_light(power)->der, 0.4957, 3e-4));
    CHECK(near(xyz_to_dominant(xyz, white, observer_cie1931())->wavelength, 583.5, 0.1));
    CHECK(xyz_to_ansi_bin(xyz)->nominal == 2700 && xyz_to_ansi_bin(xyz, 3000)->center == 3000);
    REFUSED(light.weighted_light(power), WRONG_TABLE_KIND);
    REFUSED(light.tm30({power.data(), 80}), WRONG_LENGTH);
}

static_assert(std::is_same_v<decltype(xyz_to_cct({1, 1, 1})), Result<tristim_cct>>);

}  // namespace

int main() {
    const auto visible = grid_regular(380, 5, 81);
    const auto light = *Table<81>::build(light_config(observer_cie1931(), visible));
    const auto melanopic = *Table<81>::build_action(visible, TRISTIM_ACTION_MELANOPIC);
    const auto light_f32 = *light.to_f32(), melanopic_f32 = *melanopic.to_f32();
    rates_illuminant_a(light.view(), melanopic.view());
    rates_illuminant_a(light_f32.view(), melanopic_f32.view());
    return failures != 0;
}
