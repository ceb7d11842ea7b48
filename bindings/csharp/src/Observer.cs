using System;
using Tristim.Interop;

namespace Tristim;

/// <summary>A CIE observer or a custom one.</summary>
public sealed unsafe partial class Observer
{
    internal readonly Func<Pins, tristim_observer> Pin;

    private Observer(Func<Pins, tristim_observer> pin) => Pin = pin;

    /// <summary>
    /// An observer with one x, y and z for each band of <c>grid</c>, and no response outside it. The arrays
    /// are copied.
    /// </summary>
    public static Observer Custom(Grid grid, double[] x, double[] y, double[] z)
    {
        Require.NotNull(grid, nameof(grid));
        (x, y, z) = (grid.CopyOfBands(x, nameof(x)), grid.CopyOfBands(y, nameof(y)), grid.CopyOfBands(z, nameof(z)));
        return new(pins => Native.tristim_observer_custom(grid.Pin(pins), pins.Add(x), pins.Add(y), pins.Add(z)));
    }
}
