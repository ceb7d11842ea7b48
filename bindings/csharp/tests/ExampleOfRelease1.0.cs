// From a reflectance spectrum to XYZ and L*a*b* through P/Invoke. tristim.h is the manual.
using System;
using System.Runtime.InteropServices;

// The structs of tristim.h, field for field. size_t is UIntPtr.
[StructLayout(LayoutKind.Sequential)]
public struct Xyz { public double X, Y, Z; }

[StructLayout(LayoutKind.Sequential)]
public struct Lab { public double L, A, B; }

[StructLayout(LayoutKind.Sequential)]
struct Grid { public double First, Step; public IntPtr Wavelengths; public UIntPtr Bands; }

[StructLayout(LayoutKind.Sequential)]
struct Illuminant { public IntPtr Definition, Power; public double Kelvin; public Grid Grid; }

[StructLayout(LayoutKind.Sequential)]
struct Observer { public IntPtr Definition, X, Y, Z; public Grid Grid; }

[StructLayout(LayoutKind.Sequential)]
struct Config
{
    public UIntPtr Size;
    public Illuminant Illuminant;
    public Observer Observer;
    public Grid Grid;
    public uint Method, Bandpass;
}

static class Native
{
    const string Library = "tristim";  // libtristim.so or tristim.dll
    const CallingConvention Cdecl = CallingConvention.Cdecl;

    [DllImport(Library, CallingConvention = Cdecl)]
    public static extern IntPtr tristim_status_message(int status);

    [DllImport(Library, CallingConvention = Cdecl)]
    public static extern Grid tristim_grid_regular(double first, double step, UIntPtr bands);

    [DllImport(Library, CallingConvention = Cdecl, CharSet = CharSet.Ansi)]
    public static extern int tristim_illuminant_named(string name, out Illuminant illuminant);

    [DllImport(Library, CallingConvention = Cdecl)]
    public static extern Observer tristim_observer_cie1931();

    [DllImport(Library, CallingConvention = Cdecl)]
    public static extern Observer tristim_observer_cie1964();

    [DllImport(Library, CallingConvention = Cdecl)]
    public static extern UIntPtr tristim_weights_storage_size(UIntPtr bands);

    [DllImport(Library, CallingConvention = Cdecl)]
    public static extern int tristim_weights_build(ref Config config, Table storage, UIntPtr size, out IntPtr weights);

    [DllImport(Library, CallingConvention = Cdecl)]
    public static extern int tristim_measure_xyz(Table weights, double[] spectrum, UIntPtr bands, out Xyz xyz);

    [DllImport(Library, CallingConvention = Cdecl)]
    public static extern int tristim_measure_lab(Table weights, double[] spectrum, UIntPtr bands, out Lab lab);
}

public sealed class TristimException : Exception
{
    public readonly int Status;

    // The message is static, so it comes as an IntPtr: the marshaler would free a returned string.
    TristimException(int status) : base(Marshal.PtrToStringAnsi(Native.tristim_status_message(status)))
    {
        Status = status;
    }

    internal static void Check(int status)
    {
        if (status != 0) throw new TristimException(status);
    }
}

public enum StandardObserver { Cie1931, Cie1964 }

// A weight table, in unmanaged memory that the collector cannot move. As a SafeHandle it is never
// freed during a call. Threads may share it.
public sealed class Table : SafeHandle
{
    public Table(string illuminant, StandardObserver observer, double first, double step, uint bands)
        : base(IntPtr.Zero, true)
    {
        var config = new Config();
        config.Size = (UIntPtr)Marshal.SizeOf(typeof(Config));
        TristimException.Check(Native.tristim_illuminant_named(illuminant, out config.Illuminant));
        config.Observer = observer == StandardObserver.Cie1931
            ? Native.tristim_observer_cie1931()
            : Native.tristim_observer_cie1964();
        config.Grid = Native.tristim_grid_regular(first, step, (UIntPtr)bands);

        UIntPtr size = Native.tristim_weights_storage_size((UIntPtr)bands);
        SetHandle(Marshal.AllocHGlobal(checked((int)size.ToUInt64())));
        IntPtr weights;  // the start of the storage
        TristimException.Check(Native.tristim_weights_build(ref config, this, size, out weights));
    }

    public Xyz MeasureXyz(double[] spectrum)
    {
        Xyz xyz;
        TristimException.Check(Native.tristim_measure_xyz(this, spectrum, (UIntPtr)spectrum.Length, out xyz));
        return xyz;
    }

    public Lab MeasureLab(double[] spectrum)
    {
        Lab lab;
        TristimException.Check(Native.tristim_measure_lab(this, spectrum, (UIntPtr)spectrum.Length, out lab));
        return lab;
    }

    public override bool IsInvalid { get { return handle == IntPtr.Zero; } }

    protected override bool ReleaseHandle()
    {
        Marshal.FreeHGlobal(handle);
        return true;
    }
}

static class Example
{
    static void Main()
    {
        var reflectance = new double[31];  // 400 to 700 nm at 10 nm, from 0 to 1
        for (int band = 0; band < 31; band++) reflectance[band] = 0.1 + 0.7 * band * band / 900;

        using (var table = new Table("D65", StandardObserver.Cie1964, 400, 10, 31))
        {
            Xyz xyz = table.MeasureXyz(reflectance);
            Lab lab = table.MeasureLab(reflectance);
            Console.WriteLine("X {0:F3}  Y {1:F3}  Z {2:F3}", xyz.X, xyz.Y, xyz.Z);
            Console.WriteLine("L* {0:F2}  a* {1:F2}  b* {2:F2}", lab.L, lab.A, lab.B);
            Verify(table, xyz, lab);
        }
    }

    // Against an independent implementation's XYZ and white, and the definition of CIELAB.
    static void Verify(Table table, Xyz xyz, Lab lab)
    {
        const double x = 32.23784, y = 29.35814, z = 13.44839;
        Func<double, double> root = ratio => Math.Pow(ratio, 1.0 / 3);
        double fx = root(x / 94.81090), fy = root(y / 100), fz = root(z / 107.30478);
        double[] actual = { xyz.X, xyz.Y, xyz.Z, lab.L, lab.A, lab.B };
        double[] expected = { x, y, z, 116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz) };
        for (int i = 0; i < actual.Length; i++)
        {
            if (!(Math.Abs(actual[i] - expected[i]) <= 5e-4))
                throw new Exception("Got " + actual[i] + " for " + expected[i] + ".");
        }

        const int wrongLength = 7;  // TRISTIM_ERROR_WRONG_LENGTH
        try
        {
            table.MeasureLab(new double[30]);
            throw new Exception("A short spectrum was accepted.");
        }
        catch (TristimException error) when (error.Status == wrongLength)
        {
            Console.WriteLine("With 30 values: " + error.Message);
        }
    }
}
