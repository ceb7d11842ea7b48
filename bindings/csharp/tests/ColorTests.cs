static class ColorTests
{
    static readonly Metric Ciede2000 = new() { Formula = Formula.Ciede2000 };

    public static void SpacesFollowTheirDefinitions()
    {
        Near(XyzToLab(RampXyz, ExactWhite), RampLab);
        Near(XyzToXy(new(20, 30, 50), White).Y, 0.3);
        Near(XyzToUv(new(20, 30, 50), White).V, 270.0 / 620);
        Near(LabToLch(new(50, 3, 4)).C, 5);
        Near(LchToLabF32(new(50, 2, 90)).B, 2);
        Near(XyzToHunterLab(new(20, 25, 30), White).L, 50);
        Near(LabToDin99(new(50, 10, 10)).A, 9.70, 0.005);
        Near(XyzToSrgb(White, White).G, 1);

        var results = new double[6];
        Equal(BatchConvert(Conversion.LabToLch, null, [50, 3, 4, 60, 0, 2], results), 0);
        Near(results[5], 90);
        Equal(BatchConvert(Conversion.LabToXyz, White, [0, 0, 0, 100, 0, 0], results), 0);
        Near(results[3], White.X);
    }

    // Pairs 1 and 2 of Sharma, Wu and Dalal (2005).
    public static void DifferencesAreThePublishedOnes()
    {
        Lab standard = new(50, 0, -82.7485);
        Lab[] samples = [new(50, 2.6772, -79.7751), new(50, 3.1571, -77.2803)];
        Near(DeltaE(Ciede2000, standard, samples[0]), 2.0425, 1e-4);
        Near(DeltaLab(standard, samples[0]).Da, 2.6772);
        var results = new double[2];
        Equal(BatchDeltaE(Ciede2000, [standard], samples, results), 0);
        Near(results[1], 2.8615, 1e-4);
    }

    public static void TolerancesJudge()
    {
        // An eighth of the white has an L* of 42.
        var pair = new Pair(White, new(White.X / 8, 12.5, White.Z / 8), White);
        Equal((Judge(default, pair, 58.1).Passed, Judge(default, pair, 57.9).Passed), (true, false));

        var box = new Tolerance { Lower = [-1, -2, -4], Upper = [1, 2, 4], Warning = 0.5 };
        Inspection inspection = Inspect(box, new(50, 0, 0), new(50, 0, 3));
        Equal((inspection.Outcome, inspection.Axis, inspection.Used), (Outcome.Warn, 2u, 0.75));
        Equal(Sort555(new ShadeBoxes { Widths = [1, 1, 1] }, new(50, 0, 0), new(51, 0, -2)).Code, 653u);

        Average average = default;
        foreach (double lightness in new[] { 49, 50, 51 }) AverageAdd(ref average, new(lightness, 0, 0));
        Near(average.Mean.L, 50);
        Near(average.Deviation.L, 1);
    }

    // ASTM E313's coefficients for D65 and 10 degrees.
    public static void IndicesFollowTheirDefinitions()
    {
        Near(Daylight.MeasureYellowness(Ramp()).Index, 100 * (1.3013 * RampXyz.X - 1.1498 * RampXyz.Z) / RampXyz.Y, 5e-3);
        Near(Daylight.MeasureWhiteness(Flat(1.0)).Index, 100, 0.1);
        Near(XyzToOlderIndices(new(80, 85, 90), Viewing.C2).WiE313_73, 3.388 * 90 - 3 * 85);
        Near(Weights.Build(new Config { Grid = Visible, Method = Method.Brightness }).MeasureBrightness(Flat(0.8)), 80);
        Near(Opacity(72, 80), 90);
    }

    public static void ScalesFollowTheirDefinitions()
    {
        Near(ReflectanceToKs(default, 0.5).Value, 0.25);
        Near(Daylight.MeasureStrength(default, Flat(0.5), Flat(0.25)).Sum, 100 * 1.125 / 0.25);
        Near(Weights.BuildDensity(Visible, DensityStatus.T).MeasureDensity(Flat(0.01)).Green, 2);
        Near(HazeFromReadings(new(incident: 100, transmitted: 90, instrumentScatter: 0, scatter: 9)).Value, 10);
        Near(SpectrumToBeerColor(Visible, Flat(0.1), pathMm: 10, dilution: 2).Ebc, 50);
        Near(YellownessToPtCo([new(0, 0), new(100, 4)], 1).Value, 25);
        Near(XyzToGardner(XyToXyz(new(0.4503, 0.4760), 57), Viewing.C2).Value, 10, 0.05);  // ASTM D1544, Table 1
    }

    // The renotation of Newhall, Nickerson and Judd (1943).
    public static void MunsellColorsAreThePublishedOnes()
    {
        Munsell red = MunsellFromText("5R 5/10");
        Near(red.X, 0.4747);
        Near(red.Y, 0.3227);
        Equal(XyzToMunsell(XyToXyz(new(0.4747, 0.3227), red.Luminance), Viewing.C2).Notation, "5.0R 5.0/10.0");
    }

    // A Planckian radiator lies on the locus, and is its own reference.
    public static void LightsFollowPlanck()
    {
        var grid = Grid.Regular(360, 1, 471);
        var table = Weights.Build(new Config { Observer = Observer.Cie1931(), Grid = grid, Method = Method.Light });
        double[] power = Each(band => Math.Pow(560.0 / (360 + band), 5) / (Math.Exp(1.4388e7 / (2856.0 * (360 + band))) - 1), 471);
        Near(table.MeasureCct(power).Kelvin, 2856, 0.2);
        Near(table.MeasureCri(power).Ri[14], 100, 0.05);
        Tm30 tm30 = table.MeasureTm30(power);
        Near(tm30.Fidelity[15], 100, 0.05);
        Equal(tm30.Samples.Sum(count => count), 99);
        Near(table.MeasurePeak(Each(band => Bell(band - 200, 20), 471)).Fwhm, 20, 0.05);
        Near(XyzToCct(XyToXyz(new(0.478420, 0.473737), 100)).Duv, 0.02, 1e-4);  // Ohno (2011)
        Near(XyzToDominant(new(0.5945, 0.995, 0.0039), new(1, 1, 1), Observer.Cie1931()).Wavelength, 560, 0.05);
        // Illuminant A's, by luxpy.
        Near(Weights.BuildAction(grid, ActionSpectrum.Melanopic).MeasureWeightedLight(power).Der, 0.4957);
    }

    public static void UncertaintyIsLinear()
    {
        Uncertainty scaled = Daylight.MeasureUncertainty(Flat(0.5), new ErrorSources { Scale = 0.01 });
        Near(scaled.Xyz.Y, 0.5);
        Near(scaled.Covariance[5], 0.5 * 0.005 * White.Z);
        float[] noise = Each(band => band == 15 ? 0.01f : 0);
        var sources = new ErrorSourcesF32 { Noise = noise };
        Near(Daylight.Convert(Number.F32).MeasureUncertaintyF32(Flat(0.5f), sources).Xyz.Y, 0.08855, 1e-5);
    }
}
