using Tristim;

var table = Weights.Build(new Config
{
    Illuminant = Illuminant.D65(),
    Observer = Observer.Cie1964(),
    Grid = Grid.Regular(first: 400, step: 10, bands: 31),
});

var reflectance = new double[31];  // from 0 to 1, not percent
for (int band = 0; band < 31; band++) reflectance[band] = 0.1 + 0.7 * band * band / 900;

Lab lab = table.MeasureLab(reflectance);
Console.WriteLine($"L* {lab.L:F2}  a* {lab.A:F2}  b* {lab.B:F2}");  // L* 61.10  a* 16.67  b* 32.84

var standard = new Lab(61.1, 16.67, 30.84);
double deltaE = Colorimetry.DeltaE(new Metric { Formula = Formula.Cielab }, standard, lab);
Console.WriteLine($"dE*ab {deltaE:F1}");  // dE*ab 2.0

Whiteness whiteness = table.MeasureWhiteness(reflectance);
Console.WriteLine(whiteness.Flags.HasFlag(Flags.TooDark));  // True

try
{
    table.MeasureLab(reflectance.AsSpan(0, 30));
}
catch (TristimException error)
{
    Console.WriteLine(error.Status);  // WrongLength
}

double[] spectra = [.. reflectance, .. reflectance];
var colors = new Lab[2];
int spoiled = table.BatchLab(Colorimetry.LayoutRows(bands: 31, count: 2), spectra, colors);
Console.WriteLine($"{spoiled} spoiled, L* {colors[1].L:F2}");  // 0 spoiled, L* 61.10

ushort[] Counts(ushort level) => Enumerable.Repeat(level, 31).ToArray();
Weights calibrated = table.Calibrate(new Sensor
{
    Dark = Counts(1000),
    Reference = Counts(46000),
    Certificate = new Curve([0.9f, 0.9f], first: 400, step: 300),
});
Console.WriteLine($"Y {calibrated.SensorReadU16(Counts(26000)).Xyz().Y:F2}");  // Y 50.00

File.WriteAllBytes("d65.table", table.Convert(Number.F32).ToBytes());
Weights stored = Weights.Open(File.ReadAllBytes("d65.table"));
Console.WriteLine($"X {stored.WhiteF32().X:F3}");  // X 94.811
