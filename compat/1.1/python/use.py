"""Uses what release 1.1 added to the package. The expected values are laws, or published."""

import numpy as np
import pandas as pd
import tristim as t
import tristim.labeled

NM = np.arange(380, 781, 5)
TABLE, GRAY = t.Table(NM, "C", 2), np.full(81, 0.5)
GRAY_L = 116 * 0.5 ** (1 / 3) - 16
DETECTOR = t.Detector(saturation=65535)

sensor = t.Sensor.with_tile(
    TABLE, DETECTOR, dark=[1000] * 81, white=[46000] * 81, certificate=[0.9] * 81
)
np.testing.assert_allclose(sensor.lab([26000] * 81), [GRAY_L, 0, 0], atol=1e-3)
np.testing.assert_allclose(sensor.spectra([26000] * 81), GRAY, atol=1e-6)
assert t.Sensor.from_bytes(sensor.to_bytes()).info.saturation == 65535

# ASTM D1535 gives a value of 7.54 for a Y of 50.
np.testing.assert_allclose(TABLE.munsell(GRAY).value, 7.54, atol=0.01)
np.testing.assert_allclose(t.Table.for_density(NM, "t").density(GRAY).red, np.log10(2))

planck = (560 / NM) ** 5 / np.expm1(1.4388e7 / 3000 / NM)
light = t.Table.for_lights(NM)
np.testing.assert_allclose([light.cri(planck).ra, light.tm30(planck).rf], 100, atol=0.05)

frame = tristim.labeled.Table(NM, "C", 2).lab(pd.DataFrame([GRAY], ["gray"], NM))
np.testing.assert_allclose(frame.loc["gray", "L*"], GRAY_L)
