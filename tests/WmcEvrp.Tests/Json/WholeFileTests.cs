using System.Runtime.Versioning;
using WmcEvrp.Json;

namespace WmcEvrp.Tests.Json;

public class WholeFileTests
{
    [Test]
    [NonParallelizable]
    public void ADraftCanBeDeletedWhileItIsWritten()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("plan.json", "old");

        Assert.Catch<IOException>(() => WholeFile.Write(path, _ =>
        {
            WholeFile.DeleteDrafts();
            Assert.That(folder.FileNames, Is.EqualTo(["plan.json"]));
        }));
        Assert.That(File.ReadAllText(path), Is.EqualTo("old"));
    }

    [Test]
    public void AFailedWriteLeavesTheOldFileAndNoDraft()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("plan.json", "old");

        Assert.Throws<IOException>(() => WholeFile.Write(path, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("The disk is full.");
        }));

        Assert.That(File.ReadAllText(path), Is.EqualTo("old"));
        Assert.That(folder.FileNames, Is.EqualTo(new[] { "plan.json" }));
    }

    [Test]
    public void CheckingAPathChangesNothing()
    {
        using var folder = new ScratchFolder();
        WholeFile.CheckWritable(folder.Write("old.json", "old"));
        WholeFile.CheckWritable(folder.PathOf("new.json"));

        Assert.That(File.ReadAllText(folder.PathOf("old.json")), Is.EqualTo("old"));
        Assert.That(folder.FileNames, Is.EqualTo(new[] { "old.json" }));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [UnsupportedOSPlatform("windows")]
    public void ALinkAndThePermissionsSurvive()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        using var folder = new ScratchFolder();
        string target = folder.Write("target.json", "a longer old text");
        File.SetUnixFileMode(target, Private);
        File.CreateSymbolicLink(folder.PathOf("link.json"), target);

        WholeFile.Write(folder.PathOf("link.json"), stream => stream.Write("new"u8));

        Assert.That((File.ReadAllText(target), File.GetUnixFileMode(target)), Is.EqualTo(("new", Private)));
        Assert.That(new FileInfo(folder.PathOf("link.json")).LinkTarget, Is.EqualTo(target));
    }
}
