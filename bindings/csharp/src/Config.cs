using Tristim.Interop;

namespace Tristim;

/// <summary>What a table is built from.</summary>
public sealed unsafe class Config
{
    /// <summary>Required for object colors.</summary>
    public Illuminant? Illuminant { get; set; }

    /// <summary>Required, except for brightness.</summary>
    public Observer? Observer { get; set; }

    /// <summary>The instrument's wavelengths. Required.</summary>
    public Grid? Grid { get; set; }

    /// <summary>How the weights are found. The default chooses by the grid.</summary>
    public Method Method { get; set; }

    /// <summary>A correction to fold into the weights, which then conform to no standard.</summary>
    public Bandpass Bandpass { get; set; }

    internal tristim_config Pin(Pins pins) => new()
    {
        size = (nuint)sizeof(tristim_config),
        illuminant = Illuminant?.Pin(pins) ?? default,
        observer = Observer?.Pin(pins) ?? default,
        grid = Require.NotNull(Grid, nameof(Grid)).Pin(pins),
        method = Method,
        bandpass = Bandpass,
    };
}
