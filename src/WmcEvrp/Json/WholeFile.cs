namespace WmcEvrp.Json;

/// <summary>Writes a file whole or not at all: beside its place, and then renamed into it.</summary>
internal static class WholeFile
{
    public static void Write(string path, Action<Stream> write)
    {
        var file = new FileInfo(path);
        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        bool isDevice = IsDevice(file.FullName) || IsDevice(target);
        if (isDevice || File.Exists(target))
        {
            // Opening also refuses a read-only file, which a rename would replace.
            using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (isDevice || !existing.CanSeek)
            {
                write(existing);
                return;
            }
        }

        string draft = Path.Combine(Path.GetDirectoryName(target) ?? target, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>A device, like a pipe, is written in place: a rename would replace it with a plain file.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/proc/self/fd";
}
