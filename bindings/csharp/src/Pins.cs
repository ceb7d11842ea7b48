using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;

namespace Tristim;

// Keeps the arrays that a C struct points to in place, for one call.
internal sealed unsafe class Pins : IDisposable
{
    private readonly List<GCHandle> handles = [];

    // NULL for an array that is null or empty.
    public T* Add<T>(T[]? array) where T : unmanaged
    {
        if (array == null || array.Length == 0) return null;
        var handle = GCHandle.Alloc(array, GCHandleType.Pinned);
        handles.Add(handle);
        return (T*)handle.AddrOfPinnedObject();
    }

    // For an array whose length the library takes on trust.
    public T* Add<T>(T[]? array, long length, string name) where T : unmanaged
    {
        if (array != null) Require.Length(array.Length, length, name);
        return Add(array);
    }

    public void Dispose() => handles.ForEach(handle => handle.Free());
}
