using System.Runtime.InteropServices;
using System.Threading.Tasks;

static class TableTests
{
    public static void TheLibraryHasEveryCallAndPassesItsSelfTests()
    {
        Marshal.PrelinkAll(typeof(Tristim.Interop.Native));
        SelfTest();
        SelfTestF32();
        SelfTestQ15();
        SelfTestBuild();
        Equal(Colorimetry.Version(), typeof(Weights).Assembly.GetName().Version!.ToString(3));
    }

    // ASTM E308, Tables 5.1, 5.19 and 5.33.
    public static void WhitesAndWeightsAreThoseOfE308()
    {
        Near(Daylight.White(), White, 1e-3);
        Near(Weights.BuildE308(Conditions(Illuminant.A(), Observer.Cie1931())).White(), new(109.850, 100, 35.585), 1e-3);
        Near(Weights.Build(Conditions(Illuminant.Named("f11"), Observer.Cie1931())).White(), new(100.962, 100, 64.350), 2e-3);
        Row row = Daylight.Row(15);
        Equal(row.Wavelength, 550);
        Near(new Xyz(row.Wx, row.Wy, row.Wz), new(4.732, 8.855, 0.035), 1e-3);
    }

    public static void ATableDescribesItself()
    {
        Info info = Daylight.Info();
        Equal((info.Bands, info.Illuminant, info.Last, info.Standard), (31, "D65", 700.0, Standard.E308));
        Equal((info.Observer, info.Kind, Daylight.Viewing()), (ObserverKind.Cie1964, Kind.ObjectColor, Viewing.D65_10));
        Equal(Daylight.Report("di:8°", "white").Contains("di:8°"), true);
        Equal(Daylight.ToC("daylight").Contains("daylight["), true);
        Equal(Illuminant.Names().Contains("LED-V2"), true);
        Equal(new Lab(50.5, -1, 2).ToString(), "{ L = 50.5, A = -1, B = 2 }");
    }

    public static void EachNumberTypeMeasures()
    {
        Near(Daylight.MeasureXyz(Ramp()), RampXyz);
        Near(Daylight.MeasureLab(Ramp()), RampLab);
        Near(Daylight.Convert(Number.F32).MeasureLabF32(Narrow(Ramp())).B, RampLab.B);
        Near(Daylight.Convert(Number.Q15).MeasureXyzQ15(Flat<ushort>(Q15One / 2)).Y / (double)Q16One, 50, 0.01);
        Equal(Daylight.CheckLevel(Flat(50.0)), Flags.ImplausibleLevel);
        Refused(Status.WrongNumberType, () => Daylight.MeasureLabF32(Narrow(Ramp())));
    }

    // An observer with x = 1, y = 2 and z = 3 sees any white in those proportions.
    public static void CustomDataAreCopied()
    {
        double[] wavelengths = Each(band => 400.0 + 10 * band), x = Flat(1.0), power = Flat(1.0);
        Grid grid = Grid.Listed(wavelengths);
        Config config = Conditions(Illuminant.Custom(grid, power), Observer.Custom(grid, x, Flat(2.0), Flat(3.0)), grid);
        wavelengths[3] = x[3] = power[3] = double.NaN;
        GC.Collect();
        Near(Weights.Build(config).White(), new(50, 100, 150));
    }

    public static void AStoredTableOpensAndDamageIsFound()
    {
        byte[] bytes = Daylight.ToBytes();
        Weights opened = Weights.Open(bytes);
        Refused(Status.TruncatedTable, () => Weights.Open(bytes.Take(bytes.Length - 1).ToArray()));
        bytes[bytes.Length / 2] ^= 1;
        Refused(Status.DamagedTable, () => Weights.Open(bytes));
        Near(opened.MeasureXyz(Ramp()), RampXyz);
    }

    public static void AReadingSurvivesTheMovingOfItsTable()
    {
        Accumulator accumulator = Weights.Open(Daylight.ToBytes()).AccumulatorStart();
        Reading reading = Daylight.Calibrate(InstrumentTests.Linear()).ReadingStart();
        foreach (double value in Ramp())
        {
            Refused(Status.WrongLength, () => accumulator.Lab());
            accumulator.Add(value);
            reading.Add(26000);
            GC.Collect(2, GCCollectionMode.Forced, blocking: true, compacting: true);
            GC.KeepAlive(Each(_ => Flat(ulong.MaxValue, 1000), 100));
        }
        Near(accumulator.Lab(), RampLab);
        Near(reading.Xyz().Y, 50);
    }

    public static void ThreadsShareATable() => Parallel.For(0, 2000, index =>
    {
        if (index % 200 == 0) GC.Collect();
        Near(Daylight.MeasureXyz(Ramp()), RampXyz);
    });

    public static void BatchesCountSpoiledSpectra()
    {
        double[] planes = Ramp().SelectMany(value => Flat(value, 40)).ToArray();
        planes[7] = double.NaN;
        var colors = new Lab[40];
        Equal(Daylight.BatchLab(LayoutPlanes(31, 40), planes, colors), 1);
        Equal(double.IsNaN(colors[7].L), true);
        Near(colors[39], RampLab);
        Refused(Status.SmallBuffer, () => Daylight.BatchLab(LayoutPlanes(31, 40), planes, new Lab[39]));
        Refused(Status.WrongLength, () => Daylight.BatchLab(LayoutPlanes(31, 41), planes, new Lab[41]));

        var pixels = new XyzF32[6];
        Equal(Daylight.Convert(Number.F32).BatchXyzU16(LayoutLines(31, 3, 2), Flat<ushort>(1000, 186), 4000, pixels), 0);
        Near(pixels[5].Y, 25);
    }

#if NET
    public static void SpansMayBeSlicesOrOnTheStack()
    {
        double[] padded = [double.NaN, .. Ramp(), double.NaN];
        Span<Lab> colors = stackalloc Lab[3];
        Equal(Daylight.BatchLab(LayoutRows(31, 1), padded.AsSpan(1, 31), colors.Slice(1, 1)), 0);
        Near(colors[1], RampLab);
        Equal(colors[0].L + colors[2].L, 0);
        Refused(Status.WrongLength, () => Daylight.MeasureLab(ReadOnlySpan<double>.Empty));
        Refused(Status.WrongLength, () => BatchConvert(Conversion.LabToLch, null, padded.AsSpan(1, 6), padded.AsSpan(10, 3)));
        Refused(Status.Overlap, () => BatchConvert(Conversion.LabToLch, null, padded.AsSpan(1, 6), padded.AsSpan(4, 6)));
    }
#endif
}
