using Tristim.Interop;

namespace Tristim;

/// <summary>The instrument that weights are matched to. Set only what its passband takes.</summary>
public sealed unsafe class Matching
{
    /// <summary>The kind of passband. Required.</summary>
    public Passband Passband { get; set; }

    /// <summary>Every band's full width at half maximum, from 0.01 to 300 nm.</summary>
    public double Width { get; set; }

    /// <summary>In place of <see cref="Width"/>, one for each band.</summary>
    public double[]? Widths { get; set; }

    /// <summary>For a trapezoid, the flat top's share of the width, from 0 up to but not including 1.</summary>
    public double Top { get; set; }

    /// <summary>For measured curves, the wavelengths at which they are given.</summary>
    public Grid? CurveGrid { get; set; }

    /// <summary>The curves, one band's after another, each on any scale.</summary>
    public double[]? Curves { get; set; }

    /// <summary>From 1e-9 to 1000; 0 means 0.001. More gives less noise gain, and a looser fit.</summary>
    public double Smoothing { get; set; }

    internal tristim_matching Pin(Pins pins, long bands)
    {
        tristim_grid grid = CurveGrid?.Pin(pins) ?? default;
        return new()
        {
            size = (nuint)sizeof(tristim_matching),
            passband = Passband,
            width = Width,
            widths = pins.Add(Widths, bands, nameof(Widths)),
            top = Top,
            curve_grid = grid,
            curves = pins.Add(Curves, bands * (long)grid.bands, nameof(Curves)),
            smoothing = Smoothing,
        };
    }
}

public unsafe partial class Weights
{
    /// <summary>
    /// Builds a table whose weights are matched to the instrument's real passbands. It takes readings that
    /// are not corrected for bandpass, and is not an ASTM method.
    /// </summary>
    public static Weights BuildMatched(Config config, Matching matching)
    {
        using var pins = new Pins();
        tristim_config conditions = Require.NotNull(config, nameof(config)).Pin(pins);
        tristim_matching passbands = Require.NotNull(matching, nameof(matching)).Pin(pins, (long)conditions.grid.bands);
        nuint size;
        Require.Ok(Native.tristim_weights_workspace_size(&conditions, &passbands, &size));
        ulong[] storage = NewStorage(conditions.grid.bands);
        tristim_weights* made;
        Require.Ok(Native.tristim_weights_build_matched(
            &conditions, &passbands, pins.Add(Arrays.Words(size)), size, pins.Add(storage), Arrays.Bytes(storage), &made));
        return new Weights(storage);
    }
}
