using System.CommandLine;
using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Input;

/// <summary>The FILE argument and the options that say how to read it, shared by every command that takes an instance.</summary>
internal sealed class InstanceInput
{
    private readonly Argument<string> _file = new("FILE") { Description = "The instance." };

    public InstanceInput(Command command) => command.Add(_file);

    /// <summary>Reads the instance, and prints what was understood to standard error.</summary>
    public Instance Read(ParseResult arguments) => InstanceReader.Read(arguments.GetRequiredValue(_file)).Instance;

    /// <summary>Reads a plan for an instance that <see cref="Read"/> gave.</summary>
    public static Plan ReadPlan(string path, Instance instance) => PlanReader.Read(path);
}
