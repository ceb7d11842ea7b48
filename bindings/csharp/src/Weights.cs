using System;
using Tristim.Interop;

namespace Tristim;

/// <summary>
/// A weight table: build it once, then measure each reading with it. It never changes, so threads may share
/// it, and it needs no disposing.
/// </summary>
public sealed unsafe partial class Weights
{
    // A table holds no pointers, so the collector may move it between calls.
    internal readonly ulong[] Words;

    internal Weights(ulong[] words)
    {
        Words = words;
        Bands = Info().Bands;
    }

    /// <summary>The number of values in a spectrum.</summary>
    public int Bands { get; }

    /// <summary>Checks a stored table, and keeps a copy of it. The bytes may go past the table's end.</summary>
    public static Weights Open(byte[] bytes)
    {
        ulong[] words = Arrays.ToWords(bytes);
        tristim_weights* opened;
        fixed (ulong* start = words)
            Require.Ok(Native.tristim_weights_open(Arrays.Start(start), (nuint)bytes.Length, &opened));
        return new Weights(words);
    }

    /// <summary>The table as bytes to store, which <see cref="Open"/> and firmware can open.</summary>
    public byte[] ToBytes()
    {
        nuint size;
        fixed (ulong* self = Words)
        {
            Require.Ok(Native.tristim_weights_size((tristim_weights*)self, &size));
            return Arrays.Read((byte*)self, (int)size);
        }
    }

    /// <summary>C source that defines the table as the array <c>name</c>.</summary>
    public string ToC(string name) => Text.Written((buffer, capacity, length) =>
    {
        fixed (ulong* self = Words)
        fixed (byte* text = Text.Encode(name, nameof(name)))
            return Native.tristim_weights_to_c((tristim_weights*)self, text, buffer, capacity, length);
    });

    /// <summary>
    /// The statement that ISO 11664-3, clause 9, asks of a report. An empty text is reported as not stated.
    /// <c>corrected</c> is what the spectra were corrected with.
    /// </summary>
    public string Report(string geometry = "", string backing = "", Bandpass corrected = Bandpass.None) =>
        Text.Written((buffer, capacity, length) =>
        {
            fixed (ulong* self = Words)
            fixed (byte* first = Text.Encode(geometry, nameof(geometry)), second = Text.Encode(backing, nameof(backing)))
                return Native.tristim_weights_report((tristim_weights*)self, first, second, corrected, buffer, capacity, length);
        });

    internal static ulong[] NewStorage(int bands) => NewStorage((nuint)bands);

    // Too many bands are left for the library to refuse.
    internal static ulong[] NewStorage(nuint bands) =>
        Arrays.Words(Native.tristim_weights_storage_size((nuint)Math.Min(bands, (ulong)Colorimetry.MaxBands)));
}
