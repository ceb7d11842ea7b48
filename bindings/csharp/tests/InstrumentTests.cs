// The instruments here are simulated, so the right answers are known.
static class InstrumentTests
{
    // A factor of 1 is 50000 counts above dark.
    internal static Sensor Linear() => new()
    {
        Dark = Flat<ushort>(1000),
        Reference = Flat<ushort>(46000),
        Certificate = new Curve(Flat(0.9f)),
        Saturation = 60000,
    };

    static double[][] Colors(int count) => Each(
        tile => tile < 2 ? Flat(0.04 + 0.85 * tile) : Each(band => 0.45 + 0.38 * Math.Sin(band * (0.08 + 0.03 * (tile % 5)) + 1.7 * tile)),
        count);

    static double[] Misread(double[] spectrum) => spectrum.Select(value => 0.93 * value + 0.01).ToArray();

    public static void ASensorGivesColorsFromCounts()
    {
        Weights calibrated = Daylight.Calibrate(Linear());
        Near(calibrated.SensorReadU32(Ramp().Select(value => (uint)Math.Round(1000 + 50000 * value)).ToArray()).Xyz(), RampXyz, 2e-3);
        Refused(Status.SaturatedBand, () => calibrated.SensorReadU16(Flat<ushort>(60000)));
        var colors = new Xyz[2];
        Equal(calibrated.SensorBatchXyz(LayoutRows(31, 2), [.. Flat<ushort>(65000), .. Flat<ushort>(26000)], colors), 1);
        Near(colors[1].Y, 50);

        Sensor sensor = Linear();
        sensor.Mask = Each(band => (byte)(band == 9 ? 1 : 0));
        sensor.Linearity = [1, 2e-6f];
        Near(Daylight.Calibrate(sensor).SensorReadU16(Each(band => (ushort)(band == 9 ? 0 : 26000))).Xyz().Y, 50 * 1.09 / 1.05);
    }

    // An even 1 W/(m2 nm) has 683 times the area under the 1931 y, which is 106.857 nm.
    public static void ALightSensorTakesALampOrItsResponse()
    {
        var table = Weights.Build(new Config { Observer = Observer.Cie1931(), Grid = Grid.Regular(380, 5, 81), Method = Method.Light });
        Sensor[] sensors =
        [
            new() { Dark = Flat(100u, 81), Response = new([500, 500], 380, 400), Exposure = 2 },
            new()
            {
                Dark = Flat(100u, 81), Exposure = 2, LampDark = Flat(50u, 81), LampExposure = 1,
                Reference = Flat(1550u, 81), Certificate = new(Flat(3f, 81)),
            },
        ];
        foreach (Sensor sensor in sensors)
        {
            Near(table.Calibrate(sensor).SensorReadU32(Flat(1100u, 81)).Xyz().Y / 683, 106.857, 0.005);
            var power = new double[81];
            table.CountsToSpectrum(sensor, Flat(1100u, 81), power);
            Near(power[80], 1);
        }
    }

    public static void CountsBecomeCorrectedFactors()
    {
        var calibration = new Calibration { Dark = [10, 10, 10], White = [110, 210, 410], Saturation = 1000, LeastSpan = 50 };
        var factors = new double[3];
        CountsToFactors(calibration, [0.8, 0.8, 0.8], [60, 60, 60], factors);
        Near(factors[2], 0.1);
        var states = new Band[3];
        Equal(CountsCheck(calibration, [60, 1000, 60], states), 1);
        Equal(states[1], Band.Saturated);

        double[] spike = [0, 0, 1, 0, 0];
        BandpassCorrect(Bandpass.Stearns, spike);
        Near(spike[2], 1.166);
    }

    public static void AProfileUndoesAGainAndAnOffset()
    {
        var tiles = new Tiles
        {
            Readings = Colors(12).SelectMany(Misread).ToArray(),
            References = Colors(12).SelectMany(tile => tile).ToArray(),
            ReferenceGrid = Visible,
        };
        Profile profile = Profile.Open(Profile.Fit(Daylight, tiles, Model.Linear).ToBytes(), Daylight);
        Equal((profile.Report().Tiles, profile.Report().IsLinear), (12u, true));
        double[] spectrum = Misread(Ramp());
        Near(Daylight.WithProfile(profile).MeasureLab(spectrum), RampLab, 0.05);
        profile.Apply(spectrum);
        Near(Daylight.MeasureLab(spectrum), RampLab, 0.05);
    }

    public static void MatchedWeightsCanBeTrained()
    {
        Config config = Conditions(Illuminant.D65(), Observer.Cie1964());
        var curves = Each(band => Each(point => Bell(370 + point - 400 - 10 * band, 12), 361)).SelectMany(curve => curve);
        var measured = new Matching { Passband = Passband.Measured, CurveGrid = Grid.Regular(370, 1, 361), Curves = curves.ToArray() };
        Weights matched = Weights.BuildMatched(config, measured);
        // Passbands this narrow hardly change so smooth a spectrum.
        Near(matched.MeasureLab(Ramp()), RampLab, 0.1);
        Near(Weights.BuildMatched(config, new() { Passband = Passband.Gaussian, Widths = Flat(12.0) }).MeasureLab(Ramp()), RampLab, 0.1);

        Weights trained = matched.Train(
            Colors(24).SelectMany(Misread).ToArray(), Colors(24).Select(tile => Daylight.MeasureXyz(tile)).ToArray(), out FitReport report);
        Equal(report.Tiles, 24u);
        Near(trained.MeasureLab(Misread(Ramp())), RampLab, 0.1);
    }

    public static void MercuryLinesGiveTheWavelengths()
    {
        (double Wavelength, double Height)[] lines =
        [
            (365.015, 4000), (365.484, 1000), (366.328, 700), (404.656, 5000), (407.783, 600),
            (435.833, 9000), (546.074, 9000), (576.960, 2000), (579.066, 2000),
        ];
        double[] counts = Each(pixel => 200 + lines.Sum(line => line.Height * Bell(352 + 0.25 * pixel - line.Wavelength, 1)), 1024);
        WavelengthScale scale = WavelengthsFit(Lamp.Hg, Grid.Regular(350, 0.25, 1024), counts, Flat(200.0, 1024));
        Near(scale.Coefficients[0], 352, 0.05);
        Near(scale.Width, 1, 0.05);
        var wavelengths = new double[1024];
        WavelengthsList(scale, wavelengths);
        Near(wavelengths[800], 552, 0.05);

        var resampled = new double[5];
        Resample(wavelengths, wavelengths, 400, 10, resampled);
        Near(resampled[4], 440, 0.01);
    }
}
