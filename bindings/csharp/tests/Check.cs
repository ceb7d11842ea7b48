using System.Collections.Generic;
using System.Reflection;
using System.Runtime.InteropServices;

// Runs each public method of the classes named ...Tests. With the argument "layouts", prints the
// structs' layouts for layouts.py instead.
static class Check
{
    static int Main(string[] arguments)
    {
        if (arguments.Contains("layouts")) return PrintLayouts();
        var tests = typeof(Check).Assembly.GetTypes().Where(type => type.Name.EndsWith("Tests"))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static)).ToArray();
        int failures = 0;
        foreach (MethodInfo test in tests)
        {
            try
            {
                test.Invoke(null, null);
            }
            catch (TargetInvocationException error)
            {
                Console.WriteLine($"{test.Name}: {error.InnerException}");
                failures++;
            }
        }
        Console.WriteLine($"{tests.Length - failures} of {tests.Length} C# tests pass on runtime {Environment.Version}.");
        return failures == 0 && tests.Length > 0 ? 0 : 1;
    }

    static int PrintLayouts()
    {
        foreach (Type type in typeof(Weights).Assembly.GetExportedTypes().Where(type => type.IsLayoutSequential && !type.IsNested))
        {
            if (type == typeof(Counts)) continue;
            var fields = type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Select(field =>
            {
                Type plain = field.FieldType.IsEnum ? Enum.GetUnderlyingType(field.FieldType) : field.FieldType;
                return $"{Marshal.OffsetOf(type, field.Name)}:{(plain.IsPointer ? IntPtr.Size : Marshal.SizeOf(plain))}";
            });
            Console.WriteLine($"{type.Name} {Marshal.SizeOf(type)} {string.Join(" ", fields)}");
        }
        return 0;
    }

    public static void Equal<T>(T actual, T expected)
    {
        if (!EqualityComparer<T>.Default.Equals(actual, expected)) throw new Exception($"Got {actual} for {expected}.");
    }

    public static void Near(double actual, double expected, double tolerance = 5e-4)
    {
        if (!(Math.Abs(actual - expected) <= tolerance)) throw new Exception($"Got {actual} for {expected}.");
    }

    public static void Near(Xyz actual, Xyz expected, double tolerance = 5e-4)
    {
        Near(actual.X, expected.X, tolerance);
        Near(actual.Y, expected.Y, tolerance);
        Near(actual.Z, expected.Z, tolerance);
    }

    public static void Near(Lab actual, Lab expected, double tolerance = 5e-4) =>
        Near(new Xyz(actual.L, actual.A, actual.B), new Xyz(expected.L, expected.A, expected.B), tolerance);

    public static T Throws<T>(Action action) where T : Exception
    {
        try
        {
            action();
        }
        catch (T error)
        {
            return error;
        }
        throw new Exception($"No {typeof(T).Name} was thrown.");
    }

    public static void Refused(Status status, Action action) => Equal(Throws<TristimException>(action).Status, status);
}
