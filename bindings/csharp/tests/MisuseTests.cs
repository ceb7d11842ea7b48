static class MisuseTests
{
    // C takes these lengths on trust.
    public static void AnArrayOfTheWrongLengthIsNamed()
    {
        Config config = Conditions(Illuminant.D65(), Observer.Cie1964());
        var calibration = new Calibration { Dark = Flat(0u), White = Flat(9u) };
        foreach (int length in new[] { 0, 30, 32 })
        {
            double[] wrong = Flat(0.5, length), right = Flat(0.5);
            uint[] counts = Flat(5u, length);
            (string Name, Action Call)[] cases =
            [
                ("power", () => Illuminant.Custom(Visible, wrong)),
                ("z", () => Observer.Custom(Visible, right, right, wrong)),
                ("sample", () => Daylight.MeasureStrength(default, right, wrong)),
                ("values", () => Resample(right, wrong, 400, 10, new double[3])),
                ("factors", () => CountsToFactors(calibration, right, Flat(5u), wrong)),
                ("states", () => CountsCheck(calibration, Flat(5u), new Band[length])),
                ("White", () => CountsCheck(new() { Dark = Flat(0u), White = counts }, Flat(5u), new Band[31])),
                ("Dark", () => Daylight.Calibrate(new() { Dark = counts })),
                ("Reference", () => Daylight.Calibrate(new() { Reference = new ushort[length] })),
                ("LampDark", () => Daylight.Calibrate(new() { LampDark = counts })),
                ("Mask", () => Daylight.Calibrate(new() { Mask = new byte[length] })),
                ("Widths", () => Weights.BuildMatched(config, new() { Widths = wrong })),
                ("Curves", () => Weights.BuildMatched(config, new() { CurveGrid = Visible, Curves = wrong })),
                ("References", () => Profile.Fit(Daylight, new() { Readings = right, References = wrong, ReferenceGrid = Visible })),
                ("readings", () => Daylight.Train(wrong, [White], out _)),
                ("dark", () => WavelengthsFit(Lamp.Hg, Visible, right, wrong)),
                ("results", () => BatchSrgb(White, Flat(White), new Srgb[length])),
                ("results", () => BatchDeltaE(default, [RampLab], Flat(RampLab), wrong)),
                ("Lower", () => _ = new Tolerance { Lower = wrong }),
            ];
            foreach (var (name, call) in cases)
            {
                TristimException error = Throws<TristimException>(call);
                Equal((error.Status, error.Message.StartsWith($"'{name}' has {length} values")), (Status.WrongLength, true));
            }
            Refused(Status.WrongLength, () => Daylight.MeasureLab(wrong));
        }
        Refused(Status.WrongLength, () => BatchConvert(Conversion.LabToLch, null, new double[4], new double[4]));
    }

    public static void BadValuesAreRefused()
    {
        Refused(Status.NotFinite, () => Daylight.MeasureLab(Flat(double.NaN)));
        Refused(Status.UnknownName, () => Illuminant.Named("D66"));
        Refused(Status.UnknownOption, () => Daylight.Convert((Number)99));
        Refused(Status.NoIlluminant, () => Weights.Build(new() { Grid = Visible, Observer = Observer.Cie1931() }));
        Refused(Status.TooManyBands, () => Weights.BuildDensity(Grid.Regular(400, 1e-7, int.MaxValue), DensityStatus.T));
        Refused(Status.TruncatedTable, () => Weights.Open([]));
        Equal(Throws<TristimException>(() => Daylight.Row(31)).Message, StatusMessage(Status.OutOfRange));
        Throws<ArgumentOutOfRangeException>(() => Grid.Regular(400, 10, -1));
        Throws<ArgumentOutOfRangeException>(() => LayoutRows(31, -1));
        Throws<ArgumentException>(() => Illuminant.Named("D65\0 and more"));
        Equal(Throws<ArgumentNullException>(() => Weights.Build(new Config())).ParamName, "Grid");
        Equal(Throws<ArgumentNullException>(() => Daylight.MeasureLab((double[])null!)).ParamName, "spectrum");
        Equal(Throws<ArgumentNullException>(() => Daylight.WithProfile(null!)).ParamName, "profile");
    }
}
