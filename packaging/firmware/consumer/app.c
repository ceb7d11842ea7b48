#include <tristim.h>

tristim_status power_on(void) { return tristim_self_test_f32(); }
