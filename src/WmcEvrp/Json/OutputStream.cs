namespace WmcEvrp.Json;

/// <summary>
/// Writes to a file or a device, and turns every way in which that can fail into an <see cref="IOException"/> that names it. The target
/// must have no buffer of its own, and is left open.
/// </summary>
internal sealed class OutputStream(Stream target, string name) : WriteOnlyStream
{
    /// <summary>The runtime reports a closed descriptor as denied access, and a file past its size limit as a bad argument.</summary>
    public static bool IsWriteFault(Exception fault) => fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>A failed write in one line, without the path that the runtime appends, which may be a temporary file's.</summary>
    public static IOException Explain(string name, Exception fault)
    {
        string cause = fault switch
        {
            DirectoryNotFoundException => "its folder does not exist",
            UnauthorizedAccessException => "permission is denied",
            ArgumentOutOfRangeException => "it would pass the system's limit on a file's size",
            _ => fault.Message.Split(" : '")[0],
        };
        return new IOException(PlainText.Line($"{name}: it cannot be written: {cause}"), fault) { HResult = fault.HResult };
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            target.Write(buffer);
        }
        catch (Exception fault) when (IsWriteFault(fault))
        {
            throw Explain(name, fault);
        }
    }

    public override void Flush() => target.Flush();
}
