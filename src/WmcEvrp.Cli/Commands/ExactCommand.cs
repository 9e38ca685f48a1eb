using System.CommandLine;

namespace WmcEvrp.Cli.Commands;

internal static class ExactCommand
{
    public static Command Create() => new("exact");
}
