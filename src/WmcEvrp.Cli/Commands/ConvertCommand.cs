using System.CommandLine;

namespace WmcEvrp.Cli.Commands;

internal static class ConvertCommand
{
    public static Command Create() => new("convert");
}
