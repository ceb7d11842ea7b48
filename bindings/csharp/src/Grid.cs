using Tristim.Interop;

namespace Tristim;

/// <summary>The wavelengths of the bands in nm, ascending or descending. A grid is checked when it is used.</summary>
public sealed unsafe class Grid
{
    private readonly double first, step;
    private readonly double[]? wavelengths;

    private Grid(double first, double step, double[]? wavelengths, int bands) =>
        (this.first, this.step, this.wavelengths, Bands) = (first, step, wavelengths, bands);

    /// <summary>The number of bands.</summary>
    public int Bands { get; }

    /// <summary>A grid of <c>bands</c> wavelengths from <c>first</c>, <c>step</c> apart. A negative step descends.</summary>
    public static Grid Regular(double first, double step, int bands) =>
        new(first, step, null, (int)Require.Size(bands, nameof(bands)));

    /// <summary>A grid with a wavelength for each band. The array is copied.</summary>
    public static Grid Listed(double[] wavelengths) =>
        new(0, 0, Arrays.Copy(wavelengths, nameof(wavelengths)), wavelengths.Length);

    internal tristim_grid Pin(Pins pins) => wavelengths == null
        ? Native.tristim_grid_regular(first, step, (nuint)Bands)
        : Native.tristim_grid_listed(pins.Add(wavelengths), (nuint)Bands);

    internal double[] CopyOfBands(double[] values, string name)
    {
        Require.Length(Require.NotNull(values, name).Length, Bands, name);
        return Arrays.Copy(values, name);
    }
}
