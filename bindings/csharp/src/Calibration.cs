using Tristim.Interop;

namespace Tristim;

/// <summary>An instrument's dark and white readings, for turning counts into factors.</summary>
public sealed class Calibration
{
    /// <summary>Each band's count with no light.</summary>
    public uint[]? Dark { get; set; }

    /// <summary>Each band's count from the white tile.</summary>
    public uint[]? White { get; set; }

    /// <summary>A count of this or more is saturated; 0 for no such check.</summary>
    public uint Saturation { get; set; }

    /// <summary>A band is dead if white is less than this above dark; 0 means 1.</summary>
    public uint LeastSpan { get; set; }

    internal unsafe tristim_calibration Pin(Pins pins, int bands) => new()
    {
        dark = pins.Add(Require.NotNull(Dark, nameof(Dark)), bands, nameof(Dark)),
        white = pins.Add(Require.NotNull(White, nameof(White)), bands, nameof(White)),
        saturation = Saturation,
        least_span = LeastSpan,
    };
}
