// From a sensor's counts to a color.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef TRISTIM_SENSOR_HPP
#define TRISTIM_SENSOR_HPP

#include "table.hpp"

namespace tristim {

// One count for each band, of 16 or 32 bits, in an array that lasts until the sensor is calibrated.
class SensorCounts {
    template <class Array, class Count>
    using IfHolds = std::enable_if_t<std::is_convertible_v<Array, Lasting<Count>>, int>;

public:
    template <class Array, IfHolds<Array, std::uint16_t> = 0>
    SensorCounts(Array &&counts) noexcept : SensorCounts(Span<const std::uint16_t>(counts)) {}
    template <class Array, IfHolds<Array, std::uint32_t> = 0>
    SensorCounts(Array &&counts) noexcept : SensorCounts(Span<const std::uint32_t>(counts)) {}
    SensorCounts(Span<const std::uint16_t> counts) noexcept : pointers{counts.data(), nullptr}, bands(counts.size()) {}
    SensorCounts(Span<const std::uint32_t> counts) noexcept : pointers{nullptr, counts.data()}, bands(counts.size()) {}

    tristim_counts pointers;
    std::size_t bands;
};

// A certificate or a response. Leave `first` and `step` out to give one value for each band.
inline tristim_curve sensor_curve(Lasting<float> values, float first = 0, float step = 0) noexcept {
    return {values.data(), values.size(), first, step};
}

namespace detail {
inline tristim_sensor sensor_with(SensorCounts dark, float exposure) noexcept {
    tristim_sensor sensor{};
    sensor.size = sizeof sensor;
    sensor.bands = dark.bands;
    sensor.dark = dark.pointers;
    sensor.exposure = exposure;
    return sensor;
}
}  // namespace detail

// The three ways to describe a sensor. Set `saturation`, `mask` and the rest in a copy of the value.
inline Result<tristim_sensor> sensor_by_tile(SensorCounts dark, SensorCounts white, const tristim_curve &certificate) noexcept {
    tristim_sensor sensor = detail::sensor_with(dark, 0);
    sensor.reference = white.pointers;
    sensor.certificate = certificate;
    return detail::value_if(white.bands == dark.bands, sensor);
}
inline Result<tristim_sensor> sensor_by_lamp(SensorCounts dark, float exposure, SensorCounts lamp_dark, SensorCounts lamp,
                                             float lamp_exposure, const tristim_curve &certificate) noexcept {
    tristim_sensor sensor = detail::sensor_with(dark, exposure);
    sensor.lamp_dark = lamp_dark.pointers;
    sensor.reference = lamp.pointers;
    sensor.lamp_exposure = lamp_exposure;
    sensor.certificate = certificate;
    return detail::value_if(lamp_dark.bands == dark.bands && lamp.bands == dark.bands, sensor);
}
inline tristim_sensor sensor_by_response(SensorCounts dark, float exposure, const tristim_curve &response) noexcept {
    tristim_sensor sensor = detail::sensor_with(dark, exposure);
    sensor.response = response;
    return sensor;
}

// Writes the factors or the spectral power that the counts stand for, and gives the flags.
template <class Real, class Spectrum>
Result<tristim_flags> counts_to_spectrum(View<Real> table, const tristim_sensor &sensor, SensorCounts counts, Spectrum &&spectrum) noexcept {
    const Span<Real> values(spectrum);
    return detail::call_if(values.size() == counts.bands, detail::choose<Real, tristim_counts_to_spectrum, tristim_counts_to_spectrum_f32>(),
                           table.handle(), &sensor, &counts.pointers, counts.bands, values.data());
}

// One reading of a calibrated sensor, whose table must outlast it.
class Reading {
public:
    // Adds the next band's count to a reading from `SensorView::start`.
    Result<Done> add(std::uint32_t count) noexcept { return detail::done(tristim_reading_add(&reading_, count)); }
    template <class Real = double>
    auto xyz() const noexcept {
        return detail::call_for<Real, tristim_reading_xyz, tristim_reading_xyz_f32, tristim_reading_xyz_q15>(handle());
    }
    template <class Real = double>
    auto lab() const noexcept {
        return detail::call_for<Real, tristim_reading_lab, tristim_reading_lab_f32, tristim_reading_lab_q15>(handle());
    }
    template <class Real = double>
    auto brightness() const noexcept { return detail::call_for<Real, tristim_reading_brightness, tristim_reading_brightness_f32>(handle()); }
    template <class Real = double>
    auto density() const noexcept { return detail::call_for<Real, tristim_reading_density, tristim_reading_density_f32>(handle()); }
    template <class Real = double>
    auto weighted_light() const noexcept { return detail::call_for<Real, tristim_reading_weighted_light, tristim_reading_weighted_light_f32>(handle()); }
    // The pointer that the C calls take.
    const tristim_reading *handle() const noexcept { return &reading_; }

private:
    friend class SensorView;
    tristim_reading reading_{};
};

// A calibrated sensor's table, in memory that outlasts the view: flash, a mapped file or a `SensorTable`.
class SensorView : public detail::Describing<SensorView> {
public:
    SensorView() = default;
    explicit SensorView(const tristim_weights *weights) noexcept : weights_(weights) {}

    // Checks a stored table, its CRC, and that it takes counts. `bytes` must be aligned to 8 bytes.
    static Result<SensorView> open(const void *bytes, std::size_t size) noexcept {
        return Result<SensorView>::written_by([&](SensorView *view) {
            const tristim_status status = tristim_weights_open(bytes, size, &view->weights_);
            return status == TRISTIM_OK ? view->start().status() : status;
        });
    }

    Result<Reading> read(Span<const std::uint16_t> counts) const noexcept {
        return reading_by(tristim_sensor_read_u16, counts.data(), counts.size());
    }
    Result<Reading> read(Span<const std::uint32_t> counts) const noexcept {
        return reading_by(tristim_sensor_read_u32, counts.data(), counts.size());
    }
    // A batch returns how many readings were saturated. Their results are NaN.
    Result<std::size_t> batch_xyz(const tristim_layout &layout, Span<const std::uint16_t> counts, Span<Xyz> results) const noexcept {
        return detail::call(tristim_sensor_batch_xyz, weights_, &layout, counts.data(), counts.size(), results.data(), results.size());
    }
    Result<std::size_t> batch_lab(const tristim_layout &layout, Span<const std::uint16_t> counts, Span<Lab> results) const noexcept {
        return detail::call(tristim_sensor_batch_lab, weights_, &layout, counts.data(), counts.size(), results.data(), results.size());
    }
    // Starts a reading band by band.
    Result<Reading> start() const noexcept { return reading_by(tristim_reading_start); }

    // The pointer that the C calls take.
    const tristim_weights *handle() const noexcept { return weights_; }

private:
    template <class Function, class... Inputs>
    Result<Reading> reading_by(Function function, Inputs... inputs) const noexcept {
        return Result<Reading>::written_by([&](Reading *reading) { return function(weights_, inputs..., &reading->reading_); });
    }

    const tristim_weights *weights_ = nullptr;
};

// Owns the storage for a calibrated sensor of at least `Bands` bands, or of `any_bands`.
template <std::size_t Bands>
class SensorTable {
public:
    // Call it again for each new dark, white or exposure. If it fails, the last calibration still holds.
    // With `any_bands`, a calibration for more bands than before ends the earlier views and readings.
    template <class Real>
    Result<SensorView> calibrate(View<Real> table, const tristim_sensor &sensor) & noexcept(Bands != any_bands) {
        return Result<SensorView>::written_by([&](SensorView *calibrated) {
            const auto function = detail::choose<Real, tristim_weights_calibrate, tristim_weights_calibrate_f32>();
            const tristim_status status = detail::call_into(storage_, table.handle(), function, table.handle(), &sensor);
            *calibrated = this->view();
            return status;
        });
    }
    SensorView view() const & noexcept { return SensorView(static_cast<const tristim_weights *>(storage_.data())); }
    SensorView view() const && = delete;

private:
    detail::Storage<Bands> storage_;
};

}  // namespace tristim

#endif  // TRISTIM_SENSOR_HPP
