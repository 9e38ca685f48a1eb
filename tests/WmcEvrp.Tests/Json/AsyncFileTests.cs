using System.Text;
using WmcEvrp.Generation;
using WmcEvrp.Json;

namespace WmcEvrp.Tests.Json;

public class AsyncFileTests
{
    /// <summary>Its files take several buffers.</summary>
    private static readonly Instance Large = new UniformFamily { Sites = 1500, Vehicle = new() { Capacity = 20 } }.Generate(1);
    private static readonly Plan Plan =
        PlanChecker.Complete(Large, Examples.PlanOf([.. Enumerable.Range(1, 1500).Select(site => new[] { site })]));

    [Test]
    public async Task AStreamThatMayNotBlockGetsTheSameFiles()
    {
        using NonBlockingStream instanceFile = new(), planFile = new();

        await InstanceFile.WriteAsync(instanceFile, Large);
        await PlanFile.WriteAsync(planFile, Plan, Large);

        Assert.That((instanceFile.Rewind(), planFile.Rewind()), Is.EqualTo((Texts.Of(Large), Texts.Of(Plan, Large))));
        Texts.AssertSame(await InstanceFile.ReadAsync(instanceFile), Large);
        Assert.That(PlanChecker.Complete(Large, await PlanFile.ReadAsync(planFile)).Cost, Is.EqualTo(Plan.Cost));
    }

    [Test]
    public async Task AFileIsWrittenWholeOrNotAtAll()
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf("day.json");
        using var leaving = new CancellationTokenSource();
        await InstanceFile.WriteAsync(path, Examples.TwoSites);
        await PlanFile.WriteAsync(folder.PathOf("plan.json"), Examples.TwoSitesPlan, Examples.TwoSites);
        Instance watched = Large with { Sites = new WatchedList(Large.Sites, leaving.Cancel) };

        await Assert.ThatAsync(
            () => InstanceFile.WriteAsync(path, watched, leaving.Token), Throws.InstanceOf<OperationCanceledException>());
        await Assert.ThatAsync(() => InstanceFile.ReadAsync(path, leaving.Token), Throws.InstanceOf<OperationCanceledException>());

        Texts.AssertSame(await InstanceFile.ReadAsync(path), Examples.TwoSites);
        Assert.That((await PlanFile.ReadAsync(folder.PathOf("plan.json"))).Routes.Single().Stops, Is.EqualTo(new[] { 1, 2 }));
        Assert.That(folder.FileNames, Is.EquivalentTo(new[] { "day.json", "plan.json" }));
        await Assert.ThatAsync(
            () => PlanFile.ReadAsync(folder.PathOf("none")), Throws.TypeOf<InputException>().With.Message.EndWith("there is no such file"));
    }

    /// <summary>Calls back once the write has begun.</summary>
    private sealed class WatchedList(IReadOnlyList<Site> sites, Action onRead) : IReadOnlyList<Site>
    {
        public int Count => sites.Count;

        public Site this[int index] => sites[index];

        public IEnumerator<Site> GetEnumerator()
        {
            onRead();
            return sites.GetEnumerator();
        }

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }

    /// <summary>As a web server's are, and it hands over a little at a time.</summary>
    private sealed class NonBlockingStream : Stream
    {
        private readonly MemoryStream _bytes = new();

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public string Rewind()
        {
            _bytes.Position = 0;
            return Encoding.UTF8.GetString(_bytes.ToArray());
        }

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            return _bytes.Read(buffer.Span[..Math.Min(buffer.Length, 1000)]);
        }

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            _bytes.Write(buffer.Span);
        }

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override void Flush() => throw new NotSupportedException();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
