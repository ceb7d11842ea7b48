using Tristim.Interop;

namespace Tristim;

/// <summary>Tiles as the instrument and the reference read them, in the same order, as factors from 0 to 1.</summary>
public sealed class Tiles
{
    /// <summary>The instrument's spectra, one after another.</summary>
    public double[]? Readings { get; set; }

    /// <summary>The reference's spectra, one after another.</summary>
    public double[]? References { get; set; }

    /// <summary>The reference's wavelengths, which may differ from the instrument's.</summary>
    public Grid? ReferenceGrid { get; set; }

    internal unsafe tristim_tiles Pin(Pins pins, int bands)
    {
        double[] readings = Require.NotNull(Readings, nameof(Readings));
        Grid grid = Require.NotNull(ReferenceGrid, nameof(ReferenceGrid));
        nuint count = Require.Groups(readings.Length, bands);
        return new()
        {
            count = count,
            bands = (nuint)bands,
            readings = pins.Add(readings),
            references = pins.Add(Require.NotNull(References, nameof(References)), (long)count * grid.Bands, nameof(References)),
            reference_grid = grid.Pin(pins),
        };
    }
}

/// <summary>Makes an instrument agree with a reference. It never changes, so threads may share it.</summary>
public sealed unsafe partial class Profile
{
    internal readonly ulong[] Words;

    private Profile(ulong[] words) => Words = words;

    /// <summary>
    /// Fits a profile to about 12 tiles, with a black, a white and strong colors. <c>weights</c> is the
    /// instrument's <c>double</c> table. It only judges the fit: the profile serves other illuminants too.
    /// </summary>
    public static Profile Fit(Weights weights, Tiles tiles, Model model = Model.Best)
    {
        using var pins = new Pins();
        int bands = Require.NotNull(weights, nameof(weights)).Bands;
        tristim_tiles pinned = Require.NotNull(tiles, nameof(tiles)).Pin(pins, bands);
        var workspace = new double[pinned.count * Colorimetry.WorkspacePerTile];
        ulong[] storage = Weights.NewStorage(bands);
        tristim_profile* made;
        Require.Ok(Native.tristim_profile_fit(
            (tristim_weights*)pins.Add(weights.Words), &pinned, model, pins.Add(workspace), Arrays.Bytes(workspace),
            pins.Add(storage), Arrays.Bytes(storage), &made));
        return new Profile(storage);
    }

    /// <summary>Checks a stored profile against the table that will measure with it, and keeps a copy of it.</summary>
    public static Profile Open(byte[] bytes, Weights weights)
    {
        ulong[] words = Arrays.ToWords(bytes);
        tristim_profile* opened;
        fixed (ulong* start = words, table = Require.NotNull(weights, nameof(weights)).Words)
            Require.Ok(Native.tristim_profile_open(Arrays.Start(start), (nuint)bytes.Length, (tristim_weights*)table, &opened));
        return new Profile(words);
    }

    /// <summary>The profile as bytes to store.</summary>
    public byte[] ToBytes()
    {
        nuint size;
        fixed (ulong* self = Words)
        {
            Require.Ok(Native.tristim_profile_size((tristim_profile*)self, &size));
            return Arrays.Read((byte*)self, (int)size);
        }
    }
}

public unsafe partial class Weights
{
    /// <summary>
    /// A table that takes the readings of a sensor with up to 48 channels toward a reference's colors. This
    /// table is matched to the sensor's curves. <c>readings</c> holds the factors of about 24 tiles, one after
    /// another, and <c>references</c> their colors for the table's illuminant and observer.
    /// </summary>
    public Weights Train(double[] readings, Xyz[] references, out FitReport report)
    {
        using var pins = new Pins();
        int tiles = Require.NotNull(references, nameof(references)).Length;
        double* factors = pins.Add(Require.NotNull(readings, nameof(readings)), (long)tiles * Bands, nameof(readings));
        var workspace = new double[Colorimetry.TrainingWorkspace];
        ulong[] storage = NewStorage(Bands);
        tristim_weights* made;
        FitReport fit;
        Require.Ok(Native.tristim_weights_train(
            (tristim_weights*)pins.Add(Words), factors, (nuint)Bands, pins.Add(references), (nuint)tiles,
            pins.Add(workspace), Arrays.Bytes(workspace), pins.Add(storage), Arrays.Bytes(storage), &made, &fit));
        report = fit;
        return new Weights(storage);
    }
}
