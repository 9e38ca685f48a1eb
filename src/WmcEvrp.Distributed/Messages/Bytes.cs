using WmcEvrp.Json;

namespace WmcEvrp.Distributed.Messages;

/// <summary>Instances and plans as the bytes of their files.</summary>
internal static class Bytes
{
    public static byte[] Of(Instance instance) => Written(stream => InstanceFile.Write(stream, instance));

    /// <summary>The schedule is left out, since the receiver works it out again.</summary>
    public static byte[] Of(Plan plan, Instance instance) =>
        Written(stream => PlanFile.Write(stream, plan with { Schedule = null }, instance));

    public static byte[] Join(byte[][] pieces)
    {
        byte[] whole = new byte[pieces.Sum(piece => piece.Length)];
        int filled = 0;
        foreach (byte[] piece in pieces)
        {
            piece.CopyTo(whole, filled);
            filled += piece.Length;
        }

        return whole;
    }

    private static byte[] Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
