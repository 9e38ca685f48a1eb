using System.CommandLine;

namespace WmcEvrp.Cli.Input;

/// <summary>The FILE argument and the options that say how to read it, shared by every command that takes an instance.</summary>
internal sealed class InstanceInput
{
    private readonly Argument<string> _file = new("FILE") { Description = "The instance." };

    public InstanceInput(Command command) => command.Add(_file);

    /// <summary>Reads the instance, and prints what was understood to standard error.</summary>
    public Instance Read(ParseResult arguments) => throw new InputException(arguments.GetRequiredValue(_file), "no reader knows this format");

    /// <summary>Reads a plan for an instance that <see cref="Read"/> gave.</summary>
    public static Plan ReadPlan(string path, Instance instance) => throw new InputException(path, $"no reader knows this plan for {instance.Name}");
}
