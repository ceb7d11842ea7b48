// The parts of a fixed size. check.sh compiles this for a Cortex-M, and reads which symbols it needs.
#include "tristim.hpp"

using namespace tristim;

Result<Table<31, Q15>> build_in_integers() {
    return Table<31>::build_e308(config(illuminant_d65(), observer_cie1964(), grid_regular(400, 10, 31)))->to_q15();
}

Result<tristim_lab_q16> scan(View<Q15> table, Q15 (*read_band)()) {
    auto reading = *Accumulator<Q15>::start(table);
    while (reading.add(read_band())) {}
    return reading.lab();
}

Result<LabF> read(const Table<31, float> &table, const std::uint16_t (&dark)[31], const std::uint16_t (&white)[31],
                  const float (&certificate)[31], const std::uint16_t (&counts)[31]) {
    static SensorTable<31> storage;
    const auto sensor = *sensor_by_tile(dark, white, sensor_curve(certificate));
    return storage.calibrate(table.view(), sensor)->read(counts)->lab<float>();
}

Result<Done> correct(const void *flash, std::size_t size, Span<float> spectrum) {
    const auto table = *Table<31, float>::open(flash, size);
    return Profile<31>::open(static_cast<const char *>(flash) + size, size, table.view())->apply(spectrum);
}
