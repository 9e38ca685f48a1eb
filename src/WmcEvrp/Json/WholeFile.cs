using System.Collections.Concurrent;

namespace WmcEvrp.Json;

/// <summary>Writes a file whole or not at all: as a draft beside its place, which is then renamed into it.</summary>
internal static class WholeFile
{
    private const int BufferBytes = 1 << 16;

    /// <summary>The paths of the drafts that are being written. The values mean nothing.</summary>
    private static readonly ConcurrentDictionary<string, bool> Drafts = new();

    /// <exception cref="IOException">The disk is full, say. The old file is as it was, and no draft is left.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string target = TargetOf(path);
        bool isDevice = IsDevice(Path.GetFullPath(path)) || IsDevice(target);
        if (isDevice || File.Exists(target))
        {
            // Opening also refuses a read-only file, which a rename would replace.
            using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            if (isDevice || !existing.CanSeek)
            {
                Fill(existing, path, write);
                return;
            }
        }

        WithDraft(target, draft =>
        {
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft.SafeFileHandle, File.GetUnixFileMode(target));
            }

            Fill(draft, path, write);
            draft.Flush(flushToDisk: true);
            draft.Dispose();
            File.Move(draft.Name, target, overwrite: true);
        });
    }

    /// <summary>Throws what <see cref="Write"/> would for a missing folder, no permission or a full disk, and changes nothing.</summary>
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

        // A full disk still takes an empty file.
        WithDraft(target.FullName, draft => Fill(draft, path, stream => stream.WriteByte(0)));
    }

    /// <summary>Deletes the unfinished drafts, for a process that a signal is about to end.</summary>
    public static void DeleteDrafts()
    {
        foreach (string draft in Drafts.Keys)
        {
            Delete(draft);
        }
    }

    /// <summary>The full path of the file that a write would change, behind any links.</summary>
    public static string TargetOf(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static void Fill(FileStream file, string path, Action<Stream> write)
    {
        // The buffer is not disposed of, since that would try a failed write again.
        var buffer = new BufferedStream(new OutputStream(file, path), BufferBytes);
        write(buffer);
        buffer.Flush();
    }

    /// <summary>Lends a new, hidden file beside the target, and deletes it unless it has been renamed.</summary>
    private static void WithDraft(string target, Action<FileStream> use)
    {
        string path = Path.Combine(Path.GetDirectoryName(target) ?? target, $".{Path.GetRandomFileName()}.tmp");
        Drafts[path] = true;
        try
        {
            using var draft = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            use(draft);
        }
        catch
        {
            // A finally block need not run where nothing catches the exception.
            Delete(path);
            throw;
        }

        Delete(path);
    }

    private static void Delete(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The fault that stopped the write is the one to report.
        }

        Drafts.TryRemove(draft, out _);
    }

    /// <summary>A device, like a pipe, is written in place: a rename would replace it with a plain file.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/proc/self/fd";
}
