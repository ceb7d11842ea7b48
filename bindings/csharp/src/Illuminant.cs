using System;
using System.Collections.Generic;
using Tristim.Interop;

namespace Tristim;

/// <summary>A CIE illuminant or a custom source.</summary>
public sealed unsafe partial class Illuminant
{
    internal readonly Func<Pins, tristim_illuminant> Pin;

    private Illuminant(Func<Pins, tristim_illuminant> pin) => Pin = pin;

    /// <summary>The names that <see cref="Named"/> knows.</summary>
    public static IReadOnlyList<string> Names()
    {
        var names = new List<string>();
        for (byte* name; (name = Native.tristim_illuminant_name((nuint)names.Count)) != null;)
            names.Add(Text.Read(name));
        return names;
    }

    /// <summary>The illuminant with a name such as "D65", "FL11", "F11" or "LED-B3", in any letter case.</summary>
    public static Illuminant Named(string name)
    {
        tristim_illuminant found;
        fixed (byte* text = Text.Encode(name, nameof(name)))
            Require.Ok(Native.tristim_illuminant_named(text, &found));
        tristim_illuminant kept = found;
        return new(_ => kept);
    }

    /// <summary>
    /// A source with one relative power for each band of <c>grid</c>, and none outside it. The array is
    /// copied. Give a source with narrow lines at 1 nm or finer.
    /// </summary>
    public static Illuminant Custom(Grid grid, double[] power)
    {
        power = Require.NotNull(grid, nameof(grid)).CopyOfBands(power, nameof(power));
        return new(pins => Native.tristim_illuminant_custom(grid.Pin(pins), pins.Add(power)));
    }
}
