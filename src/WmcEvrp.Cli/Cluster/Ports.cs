using System.Net;
using System.Net.Sockets;

namespace WmcEvrp.Cli.Cluster;

/// <summary>
/// A worker's pair of ports: the first free one from the cluster's port upward. Workers that start together would all find the same pair
/// free, so each also holds the UDP port of its number, which only one can and which a crash gives back. Nothing is read from it.
/// </summary>
internal sealed class Ports(int silo, Socket claim) : IDisposable
{
    private const int Pairs = 256;

    public int Silo => silo;

    public static Ports Claim(IPAddress address, int first)
    {
        for (int port = first; port < first + (2 * Pairs); port += 2)
        {
            if (Bind(address, port, SocketType.Dgram) is not { } claim)
            {
                continue;
            }

            if (IsFree(address, port) && IsFree(address, ClusterAddress.GatewayPort(port)))
            {
                return new Ports(port, claim);
            }

            claim.Dispose();
            if (port == first)
            {
                throw new InputException("--port", $"another program uses port {port} or {ClusterAddress.GatewayPort(port)}");
            }
        }

        throw new InputException("--port", $"no pair of ports is free from {first} up");
    }

    public void Dispose() => claim.Dispose();

    private static bool IsFree(IPAddress address, int port)
    {
        using Socket? trial = Bind(address, port, SocketType.Stream);
        return trial is not null;
    }

    private static Socket? Bind(IPAddress address, int port, SocketType type)
    {
        var socket = new Socket(address.AddressFamily, type, type == SocketType.Stream ? ProtocolType.Tcp : ProtocolType.Udp);
        try
        {
            socket.Bind(new IPEndPoint(address, port));
            return socket;
        }
        catch (SocketException fault)
        {
            socket.Dispose();
            return fault.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? null
                : throw new InputException($"{address}, port {port}", $"a worker cannot listen there: {fault.Message}", fault);
        }
    }
}
