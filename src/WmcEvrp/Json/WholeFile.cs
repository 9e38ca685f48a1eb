namespace WmcEvrp.Json;

/// <summary>Writes a file whole or not at all: beside its place, and then renamed into it.</summary>
internal static class WholeFile
{
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string target = TargetOf(path);
        bool isDevice = IsDevice(Path.GetFullPath(path)) || IsDevice(target);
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

        string draft = DraftBeside(target);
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

    /// <summary>Throws what <see cref="Write"/> would for a missing folder or a lack of permission, and changes nothing.</summary>
    public static void CheckWritable(string path)
    {
        var target = new FileInfo(TargetOf(path));
        if (IsDevice(Path.GetFullPath(path)) || IsDevice(target.FullName))
        {
            return;
        }

        // A named pipe has no length, and opening it would end its reader's input.
        if (target is { Exists: true, Length: > 0 })
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }

        File.OpenHandle(DraftBeside(target.FullName), FileMode.CreateNew, FileAccess.Write, options: FileOptions.DeleteOnClose).Dispose();
    }

    /// <summary>The full path of the file that a write would change, behind any links.</summary>
    public static string TargetOf(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static string DraftBeside(string target) =>
        Path.Combine(Path.GetDirectoryName(target) ?? target, $".{Path.GetRandomFileName()}.tmp");

    /// <summary>A device, like a pipe, is written in place: a rename would replace it with a plain file.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/proc/self/fd";
}
