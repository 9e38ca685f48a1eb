using System.Net.NetworkInformation;

namespace WmcEvrp.Testing;

/// <summary>Ports for the servers that tests start.</summary>
public static class Loopback
{
    private const int Run = 10;

    /// <summary>The first of ten free ports in a row, below those that the system hands to outgoing connections.</summary>
    public static int FreePorts()
    {
        var machine = IPGlobalProperties.GetIPGlobalProperties();
        int[] used = [.. machine.GetActiveTcpListeners().Concat(machine.GetActiveUdpListeners()).Select(place => place.Port / Run)];
        int[] free = [.. Enumerable.Range(20_000 / Run, 10_000 / Run).Except(used)];
        return free[Random.Shared.Next(free.Length)] * Run;
    }
}
