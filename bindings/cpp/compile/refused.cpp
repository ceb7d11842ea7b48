// Mistakes that must not compile. check.sh looks for the words of each comment among the errors.
#include "tristim.hpp"

using namespace tristim;

void mistakes(const tristim_config &conditions, const Table<31, Q15> &integers, Accumulator<Q15> scan,
              Accumulator<float> float_scan, Span<const Q15> spectrum) {
    if (judge(Metric{}, Pair{}, 1)) return;                  // error: a verdict does not convert to bool
    if (inspect(Tolerance{}, Lab{}, Lab{})) return;          // error: an inspection does not convert to bool
    (void)Table<31>::build_matched(conditions, {});          // error: pass a workspace
    (void)Table<31, float>::build(conditions);               // error: build a double table
    (void)integers.to_f32();                                 // error: only a double table can be converted
    (void)integers.yellowness(spectrum);                     // error: this call has no integer form
    (void)scan.add(0.5);                                     // error: an integer table takes Q15 values
    (void)float_scan.add(Q15{16384});                        // error: this table takes factors as double or float
}
