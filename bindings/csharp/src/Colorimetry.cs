using Tristim.Interop;

namespace Tristim;

/// <summary>The calls that need no table: color spaces, differences, indices, scales and corrections.</summary>
public static unsafe partial class Colorimetry
{
    /// <summary>
    /// Fits the wavelength scale to a scan of a line lamp. <c>rough</c> gives each pixel's wavelength to within
    /// 3 % of the span. Leave <c>dark</c> out if it has been subtracted. A count of <c>saturation</c> or more is
    /// saturated; with 0, that is told by a flat top.
    /// </summary>
    public static WavelengthScale WavelengthsFit(Lamp lamp, Grid rough, double[] counts, double[]? dark = null, double saturation = 0)
    {
        using var pins = new Pins();
        tristim_grid grid = Require.NotNull(rough, nameof(rough)).Pin(pins);
        int pixels = Require.NotNull(counts, nameof(counts)).Length;
        var workspace = new ulong[WorkspaceWords];
        WavelengthScale scale;
        Require.Ok(Native.tristim_wavelengths_fit(
            lamp, &grid, Arrays.Start(pins.Add(counts)), pins.Add(dark, pixels, nameof(dark)), (nuint)pixels, saturation,
            pins.Add(workspace), Arrays.Bytes(workspace), &scale));
        return scale;
    }

    /// <summary>A self-test of table building, against E308's printed white for D65 and 10 degrees.</summary>
    public static void SelfTestBuild()
    {
        ulong[] storage = Weights.NewStorage(31);
        fixed (ulong* start = storage)
            Require.Ok(Native.tristim_self_test_build(start, Arrays.Bytes(storage)));
    }
}
