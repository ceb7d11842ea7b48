using Tristim.Interop;

namespace Tristim;

/// <summary>One count for each band. A <c>ushort[]</c> or a <c>uint[]</c> converts to it.</summary>
public readonly struct Counts
{
    private readonly ushort[]? narrow;
    private readonly uint[]? wide;

    private Counts(ushort[]? narrow, uint[]? wide) => (this.narrow, this.wide) = (narrow, wide);

    /// <summary>Counts of up to 16 bits.</summary>
    public static implicit operator Counts(ushort[] counts) => new(counts, null);

    /// <summary>Counts of up to 32 bits.</summary>
    public static implicit operator Counts(uint[] counts) => new(null, counts);

    internal unsafe tristim_counts Pin(Pins pins, int bands, string name) =>
        new() { u16 = pins.Add(narrow, bands, name), u32 = pins.Add(wide, bands, name) };
}

/// <summary>A certificate or a response, with straight lines between its points.</summary>
/// <param name="values">The values.</param>
/// <param name="first">The first value's wavelength. Leave this and the step 0 to give one value for each band.</param>
/// <param name="step">From one value's wavelength to the next.</param>
public sealed class Curve(float[] values, float first = 0, float step = 0)
{
    private readonly float[] values = Arrays.Copy(values, nameof(values));

    internal unsafe tristim_curve Pin(Pins pins) =>
        new() { values = pins.Add(values), count = (nuint)values.Length, first = first, step = step };
}

/// <summary>
/// What is known of a sensor. Set <see cref="Dark"/>. For objects, add <see cref="Reference"/> and
/// <see cref="Certificate"/>. For lights by a standard lamp, add those, <see cref="LampDark"/> and both
/// exposures. For lights by the sensor's response, add <see cref="Response"/> and <see cref="Exposure"/>.
/// </summary>
public sealed class Sensor
{
    /// <summary>The counts with no light, at the exposure of the readings to come.</summary>
    public Counts Dark { get; set; }

    /// <summary>The counts from the white tile or the standard lamp.</summary>
    public Counts Reference { get; set; }

    /// <summary>The tile's factors, above 0 and below 2; or the lamp's spectral power for each nanometer.</summary>
    public Curve? Certificate { get; set; }

    /// <summary>The counts above dark for a spectral power of 1 and an exposure of 1.</summary>
    public Curve? Response { get; set; }

    /// <summary>The counts with no light, at the lamp's exposure.</summary>
    public Counts LampDark { get; set; }

    /// <summary>The exposure with which the lamp was read: the time multiplied by the gain, in any one unit.</summary>
    public float LampExposure { get; set; }

    /// <summary>The exposure of the readings to come.</summary>
    public float Exposure { get; set; }

    /// <summary>A count of this or more is saturated. 0 means the largest count of the dark's type.</summary>
    public uint Saturation { get; set; }

    /// <summary>A band is dead if the reference is less than this above dark. 0 means about a 256th of the strongest band's signal.</summary>
    public uint LeastSpan { get; set; }

    /// <summary>One value for each band, if given: a band that is not 0 here is not used.</summary>
    public byte[]? Mask { get; set; }

    /// <summary>If given, a count x above dark is divided by <c>Linearity[0] + Linearity[1] x + ...</c></summary>
    public float[]? Linearity { get; set; }

    internal unsafe tristim_sensor Pin(Pins pins, int bands)
    {
        float[]? linearity = Linearity;
        return new()
        {
            size = (nuint)sizeof(tristim_sensor),
            bands = (nuint)bands,
            dark = Dark.Pin(pins, bands, nameof(Dark)),
            reference = Reference.Pin(pins, bands, nameof(Reference)),
            certificate = Certificate?.Pin(pins) ?? default,
            response = Response?.Pin(pins) ?? default,
            lamp_dark = LampDark.Pin(pins, bands, nameof(LampDark)),
            lamp_exposure = LampExposure,
            exposure = Exposure,
            saturation = Saturation,
            least_span = LeastSpan,
            mask = pins.Add(Mask, bands, nameof(Mask)),
            linearity = pins.Add(linearity),
            linearity_count = (nuint)(linearity?.Length ?? 0),
        };
    }
}

public unsafe partial class Weights
{
    /// <summary>
    /// Writes the factors or the spectral power that a sensor's counts stand for, with a table that is not
    /// calibrated. The flags say whether dead or masked bands were bridged.
    /// </summary>
    public Flags CountsToSpectrum(Sensor sensor, Counts counts, double[] spectrum)
    {
        using var pins = new Pins();
        var (described, reading, flags) = Pinned(pins, sensor, counts);
        Require.Ok(Native.tristim_counts_to_spectrum((tristim_weights*)pins.Add(Words), &described, &reading,
            (nuint)Bands, pins.Add(spectrum, Bands, nameof(spectrum)), &flags));
        return flags;
    }

    /// <summary>The same in <c>float</c>.</summary>
    public Flags CountsToSpectrumF32(Sensor sensor, Counts counts, float[] spectrum)
    {
        using var pins = new Pins();
        var (described, reading, flags) = Pinned(pins, sensor, counts);
        Require.Ok(Native.tristim_counts_to_spectrum_f32((tristim_weights*)pins.Add(Words), &described, &reading,
            (nuint)Bands, pins.Add(spectrum, Bands, nameof(spectrum)), &flags));
        return flags;
    }

    private (tristim_sensor, tristim_counts, Flags) Pinned(Pins pins, Sensor sensor, Counts counts) =>
        (Require.NotNull(sensor, nameof(sensor)).Pin(pins, Bands), counts.Pin(pins, Bands, nameof(counts)), default);
}
