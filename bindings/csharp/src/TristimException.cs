using System;

namespace Tristim;

/// <summary>A call was refused. The message says why, and <see cref="Status"/> names the cause.</summary>
public sealed class TristimException : Exception
{
    internal TristimException(Status status, string? message = null)
        : base(message ?? Colorimetry.StatusMessage(status)) => Status = status;

    /// <summary>The cause.</summary>
    public Status Status { get; }
}
