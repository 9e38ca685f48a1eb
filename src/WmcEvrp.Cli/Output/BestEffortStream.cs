using WmcEvrp.Json;

namespace WmcEvrp.Cli.Output;

/// <summary>
/// Passes bytes on from a thread of its own, and drops those that the target refuses. So neither a full disk, a lost terminal nor a pipe
/// that nobody reads can stop the writer.
/// </summary>
internal sealed class BestEffortStream : WriteOnlyStream
{
    /// <summary>Bounds the memory that a stalled target costs. It is days of progress lines.</summary>
    private const int MostWaitingBytes = 16 << 20;

    /// <summary>A target that takes nothing for this long counts as stalled.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    /// <summary>Its first entry is the one being written. It is also the lock for the fields below.</summary>
    private readonly Queue<byte[]> _waiting = new();
    private readonly Stream _target;
    private int _waitingBytes;
    private bool _isStalled;

    public BestEffortStream(Stream target)
    {
        _target = target;
        new Thread(PassOn) { IsBackground = true, Name = "standard error" }.Start();
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        lock (_waiting)
        {
            if (_waitingBytes < MostWaitingBytes)
            {
                _waiting.Enqueue(buffer.ToArray());
                _waitingBytes += buffer.Length;
                Monitor.PulseAll(_waiting);
            }
        }
    }

    public override void Flush()
    {
        // The bytes are on their way already. Only Drain waits for them.
    }

    /// <summary>Waits until everything is passed on, or the target has stalled.</summary>
    public void Drain()
    {
        lock (_waiting)
        {
            while (_waiting.Count > 0 && !_isStalled)
            {
                byte[] first = _waiting.Peek();
                _isStalled = !Monitor.Wait(_waiting, Patience) && _waiting.TryPeek(out byte[]? still) && still == first;
            }
        }
    }

    private void PassOn()
    {
        while (true)
        {
            byte[] bytes = Next();
            try
            {
                _target.Write(bytes);
            }
            catch (Exception fault) when (OutputStream.IsWriteFault(fault))
            {
                // There is nowhere left to report this. A later write may get through.
            }

            lock (_waiting)
            {
                _waitingBytes -= _waiting.Dequeue().Length;
                _isStalled = false;
                Monitor.PulseAll(_waiting);
            }
        }
    }

    private byte[] Next()
    {
        lock (_waiting)
        {
            while (_waiting.Count == 0)
            {
                Monitor.Wait(_waiting);
            }

            return _waiting.Peek();
        }
    }
}
