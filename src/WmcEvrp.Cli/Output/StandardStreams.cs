using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Output;

/// <summary>
/// Standard output and error, either of which may be closed, full or gone. A write to standard error never fails or waits. One to standard
/// output fails with an <see cref="IOException"/> that names it, except that a pipe whose reader has left takes everything.
/// </summary>
internal static class StandardStreams
{
    private const int OutputDescriptor = 1, ErrorDescriptor = 2;

    private static readonly BestEffortStream Error = new(OpenError());

    /// <summary>Standard output as bytes, with no buffer.</summary>
    public static Stream Output { get; } = new ResultStream();

    /// <summary>Puts the streams behind <see cref="Console.Out"/> and <see cref="Console.Error"/>.</summary>
    public static void Install()
    {
        Encoding encoding = Console.OutputEncoding is UTF8Encoding ? new UTF8Encoding(false) : Console.OutputEncoding;
        Console.SetOut(new StreamWriter(Output, encoding) { AutoFlush = true });
        Console.SetError(new StreamWriter(Error, encoding) { AutoFlush = true });
    }

    /// <summary>Prints text that only repeats what is saved elsewhere, so that a failure is a warning.</summary>
    public static void PrintIfPossible(string text)
    {
        try
        {
            Console.Out.Write(text);
        }
        catch (IOException fault)
        {
            Console.Error.WriteLine($"warning: {fault.Message}");
        }
    }

    /// <summary>Gives the last messages time to get out.</summary>
    public static void Finish() => Error.Drain();

    private static Stream OpenError()
    {
        if (OperatingSystem.IsWindows())
        {
            return Console.OpenStandardError();
        }

        if (WasClosed(ErrorDescriptor))
        {
            return Stream.Null;
        }

        // The console's streams share a lock, so a stalled pipe would hold up standard output too. A file cannot stall, and needs the
        // console's stream, which keeps to the position that it may share with standard output.
        var direct = new FileStream(new SafeFileHandle(ErrorDescriptor, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return direct.CanSeek ? Console.OpenStandardError() : direct;
    }

    /// <summary>
    /// Whether the tool was started without this descriptor. The runtime then takes the number for a file or pipe of its own, which must
    /// not be written to. Those have the close-on-exec flag, and an inherited descriptor cannot have it.
    /// </summary>
    private static bool WasClosed(int descriptor)
    {
        const int GetFlags = 1;
        return !OperatingSystem.IsWindows() && Fcntl(descriptor, GetFlags) != 0;
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Fcntl(int descriptor, int command);

    private sealed class ResultStream : WriteOnlyStream
    {
        private const string Name = "standard output";

        private readonly OutputStream? _target = WasClosed(OutputDescriptor) ? null : new(Console.OpenStandardOutput(), Name);

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            // Where both streams go to one place, messages and results keep their order.
            Error.Drain();
            (_target ?? throw new IOException($"{Name}: it cannot be written: it is closed")).Write(buffer);
        }

        public override void Flush()
        {
            // Nothing is held back.
        }
    }
}
