/* A pixel-array spectrophotometer's firmware, from a sensor's counts to pass or fail. The sensor is
 * simulated. `make firmware` runs this on every emulated core. */
#include "or_exit.h"

enum { PIXELS = 288, SATURATION = 65000, HOT_PIXEL = 100 };

typedef enum { SHUTTER_CLOSED, WHITE_TILE, STANDARD, GOOD_BATCH, PALE_BATCH, GLINT } specimen;

static const tristim_weights *colors, *calibrated;

/* Stands in for the driver. */
static void read_sensor(specimen in_port, uint16_t counts[PIXELS]) {
    for (uint32_t pixel = 0; pixel < PIXELS; pixel++) {
        uint32_t red = pixel < 110 ? 60 : pixel < 140 ? 60 + 20 * (pixel - 110) : 660;
        uint32_t per_mille[] = {0, 970, red, red + 2, red + 40, 2000};
        uint32_t count = 900 + pixel % 7 + (20000 + 120 * pixel) * per_mille[in_port] / 1000;
        counts[pixel] = (uint16_t)(count < 65535 && pixel != HOT_PIXEL ? count : 65535);
    }
}

/* Once for each instrument. A product would do this at the factory, and keep the table in flash. */
static void build_table(void) {
    static double wavelengths[PIXELS]; /* from the sensor's certificate, or from a line lamp */
    for (int pixel = 0; pixel < PIXELS; pixel++) wavelengths[pixel] = (340000 + 2100 * pixel - pixel * pixel) / 1000.0;
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_listed(wavelengths, PIXELS);
    static uint64_t built[TRISTIM_WEIGHTS_WORDS(PIXELS)], kept[TRISTIM_WEIGHTS_WORDS(PIXELS)];
    or_exit(tristim_weights_build(&config, built, sizeof built, &colors));
    or_exit(tristim_weights_convert(colors, TRISTIM_NUMBER_F32, kept, sizeof kept, &colors));
}

/* Whenever the operator presents the white tile. */
static void calibrate(void) {
    static const float certificate[] = {0.93f, 0.96f, 0.97f, 0.97f, 0.97f, 0.96f}; /* 380 to 780 nm */
    static const uint8_t mask[PIXELS] = {[HOT_PIXEL] = 1};
    static uint16_t dark[PIXELS], white[PIXELS];
    static uint64_t storage[TRISTIM_WEIGHTS_WORDS(PIXELS)];
    read_sensor(SHUTTER_CLOSED, dark);
    read_sensor(WHITE_TILE, white);

    tristim_sensor sensor = TRISTIM_SENSOR_INIT;
    sensor.bands = PIXELS;
    sensor.dark.u16 = dark;
    sensor.reference.u16 = white;
    sensor.certificate = (tristim_curve){certificate, 6, 380, 80};
    sensor.saturation = SATURATION;
    sensor.least_span = 1000;
    sensor.mask = mask;
    or_exit(tristim_weights_calibrate_f32(colors, &sensor, storage, sizeof storage, &calibrated));
}

static tristim_status measure(specimen in_port, tristim_lab_f32 *lab) {
    uint16_t counts[PIXELS];
    read_sensor(in_port, counts);
    tristim_reading reading;
    tristim_status status = tristim_sensor_read_u16(calibrated, counts, PIXELS, &reading);
    return status == TRISTIM_OK ? tristim_reading_lab_f32(&reading, lab) : status;
}

int main(void) {
    static const tristim_metric_f32 metric = {TRISTIM_FORMULA_CIEDE2000, 0, 0, 0};
    tristim_lab_f32 standard, lab;
    build_table();
    calibrate();
    or_exit(measure(STANDARD, &standard));
    for (int batch = GOOD_BATCH; batch <= GLINT; batch++) {
        float delta_e;
        tristim_status status = measure((specimen)batch, &lab);
        if (status == TRISTIM_OK) status = tristim_delta_e_f32(&metric, &standard, &lab, &delta_e);
        if (status != TRISTIM_OK) puts(tristim_status_message(status));
        else printf("L* %.2f  a* %.2f  b* %.2f  dE00 %.2f: %s\n", lab.l, lab.a, lab.b, delta_e, delta_e <= 1.0f ? "pass" : "FAIL");
    }
    return 0;
}
