using System;

namespace Tristim;

// Turns a status into an exception, and makes the checks that C cannot make.
internal static class Require
{
    public static void Ok(Status status)
    {
        if (status != Status.Ok) throw new TristimException(status);
    }

    public static T NotNull<T>(T? value, string name) where T : class =>
        value ?? throw new ArgumentNullException(name);

    public static nuint Size(int value, string name) =>
        value >= 0 ? (nuint)value : throw new ArgumentOutOfRangeException(name, value, "It must not be negative.");

    public static void Length(int length, long needed, string name)
    {
        if (length != needed)
            throw new TristimException(Status.WrongLength, $"'{name}' has {length} values, but needs {needed}.");
    }

    // How many groups, such as spectra or colors, lie one after another in an array.
    public static nuint Groups(int length, int each) => length % each == 0
        ? (nuint)(length / each)
        : throw new TristimException(Status.WrongLength, $"{length} values do not make whole groups of {each}.");
}
