using System;
using System.Collections.Generic;

namespace Tristim;

internal static unsafe class Arrays
{
    // An empty array pins as NULL, which the library would report in place of the wrong length.
    // Nothing is read at this address, since a length of 0 goes with it.
    public static T* Start<T>(T* pinned) where T : unmanaged => pinned == null ? (T*)sizeof(ulong) : pinned;

    public static nuint Bytes<T>(T[] array) where T : unmanaged => (nuint)array.Length * (nuint)sizeof(T);

    // The library needs its storage aligned to 8, as the items of this array are.
    public static ulong[] Words(nuint bytes) => new ulong[(bytes + 7) / 8];

    public static ulong[] ToWords(byte[] bytes)
    {
        ulong[] words = Words((nuint)Require.NotNull(bytes, nameof(bytes)).Length);
        Buffer.BlockCopy(bytes, 0, words, 0, bytes.Length);
        return words;
    }

    public static T[] Copy<T>(T[] array, string name) => (T[])Require.NotNull(array, name).Clone();

    public static T[] Read<T>(T* start, int length) where T : unmanaged
    {
        var values = new T[length];
        for (int index = 0; index < length; index++) values[index] = start[index];
        return values;
    }

    public static void Write<T>(IReadOnlyList<T> values, T* start, int length, string name) where T : unmanaged
    {
        Require.Length(Require.NotNull(values, name).Count, length, name);
        for (int index = 0; index < length; index++) start[index] = values[index];
    }
}
