static class Samples
{
    public static readonly Grid Visible = Grid.Regular(400, 10, 31);
    public static readonly Weights Daylight = Weights.Build(Conditions(Illuminant.D65(), Observer.Cie1964()));

    // ASTM E308, Table 5.19.
    public static readonly Xyz White = new(94.811, 100, 107.304);

    // From an independent implementation, and good to 5e-4.
    public static readonly Xyz RampXyz = new(32.23784, 29.35814, 13.44839), ExactWhite = new(94.81090, 100, 107.30478);
    public static readonly Lab RampLab = Cielab(RampXyz);

    public static Config Conditions(Illuminant illuminant, Observer observer, Grid? grid = null) =>
        new() { Illuminant = illuminant, Observer = observer, Grid = grid ?? Visible };

    public static T[] Each<T>(Func<int, T> value, int count = 31) => Enumerable.Range(0, count).Select(value).ToArray();

    public static T[] Flat<T>(T value, int count = 31) => Each(_ => value, count);

    public static double[] Ramp() => Each(band => 0.1 + 0.7 * band * band / 900);

    public static float[] Narrow(double[] values) => values.Select(value => (float)value).ToArray();

    public static double Bell(double offset, double fwhm) => Math.Exp(-4 * Math.Log(2) * offset * offset / (fwhm * fwhm));

    static Lab Cielab(Xyz xyz)
    {
        static double Root(double ratio) => Math.Pow(ratio, 1.0 / 3);
        double x = Root(xyz.X / ExactWhite.X), y = Root(xyz.Y / 100), z = Root(xyz.Z / ExactWhite.Z);
        return new Lab(116 * y - 16, 500 * (x - y), 200 * (y - z));
    }
}
