using System;
using System.Collections;
using System.Globalization;
using System.Linq;
using System.Text;

namespace Tristim;

internal static unsafe class Text
{
    public delegate Status Writer(byte* buffer, nuint capacity, nuint* length);

    public static byte[] Encode(string text, string name) => Require.NotNull(text, name).Contains("\0")
        ? throw new ArgumentException("The text must not hold a NUL character.", name)
        : Encoding.UTF8.GetBytes(text + "\0");

    public static string Read(byte* text)
    {
        int length = 0;
        while (text[length] != 0) length++;
        return Encoding.UTF8.GetString(text, length);
    }

    // Asks for the length, and then for the text.
    public static string Written(Writer write)
    {
        nuint length = 0;
        Require.Ok(write(null, 0, &length));
        fixed (byte* buffer = new byte[length + 1])
        {
            Require.Ok(write(buffer, length + 1, &length));
            return Read(buffer);
        }
    }

    public static string Describe(params (string Name, object Value)[] fields) =>
        "{ " + string.Join(", ", fields.Select(field => $"{field.Name} = {Show(field.Value)}")) + " }";

    private static string? Show(object value) => value is IEnumerable items and not string
        ? "[" + string.Join(", ", items.Cast<object>().Select(Show)) + "]"
        : Convert.ToString(value, CultureInfo.InvariantCulture);
}
