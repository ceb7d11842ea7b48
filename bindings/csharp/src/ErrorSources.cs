using Tristim.Interop;

namespace Tristim;

/// <summary>What is uncertain in a reading, each as a standard uncertainty. None may be negative.</summary>
public sealed class ErrorSources
{
    /// <summary>Noise that is independent from band to band: one value for each band, or one for all.</summary>
    public double[]? Noise { get; set; }

    /// <summary>A factor common to all bands, relative: 0.005 is 0.5 %.</summary>
    public double Scale { get; set; }

    /// <summary>A wavelength shift common to all bands, in nm.</summary>
    public double Shift { get; set; }

    internal unsafe tristim_error_sources Pin(Pins pins)
    {
        double[] noise = Noise ?? [];
        return new() { noise = pins.Add(noise), noise_count = (nuint)noise.Length, scale = Scale, shift = Shift };
    }
}

/// <summary>What is uncertain in a reading in <c>float</c>, each as a standard uncertainty. None may be negative.</summary>
public sealed class ErrorSourcesF32
{
    /// <summary>Noise that is independent from band to band: one value for each band, or one for all.</summary>
    public float[]? Noise { get; set; }

    /// <summary>A factor common to all bands, relative: 0.005 is 0.5 %.</summary>
    public float Scale { get; set; }

    /// <summary>A wavelength shift common to all bands, in nm.</summary>
    public float Shift { get; set; }

    internal unsafe tristim_error_sources_f32 Pin(Pins pins)
    {
        float[] noise = Noise ?? [];
        return new() { noise = pins.Add(noise), noise_count = (nuint)noise.Length, scale = Scale, shift = Shift };
    }
}
