using System.CommandLine;
using WmcEvrp.Cli.Cluster;

namespace WmcEvrp.Cli.Input;

/// <summary>The options that say where a cluster is. No Orleans type may appear here: every command builds these options.</summary>
internal sealed class ClusterInput
{
    private const string RedisVariable = "WMCEVRP_REDIS";

    private readonly Option<string> _name = new("--cluster") { HelpName = "NAME" };
    private readonly Option<string> _redis = new("--redis")
    {
        HelpName = "CONNECTION",
        Description = $"The Redis server that lists the workers, such as host:6379. Default: {RedisVariable}, or else this machine alone.",
    };

    private readonly Option<int?> _port = NumberOption.Create("--port", "N", "The first worker's port. Default: 11111.", 1, 65_000);

    public ClusterInput(Command command, string description)
    {
        _name.Description = description;
        command.Add(_name);
        command.Add(_redis);
        command.Add(_port);
    }

    /// <summary>The cluster, or <see langword="null"/> where none is named.</summary>
    public ClusterAddress? Read(ParseResult arguments, string? defaultName = null)
    {
        if ((arguments.GetValue(_name) ?? defaultName) is not { } name)
        {
            Option? stray = Array.Find<Option>([_redis, _port], option => arguments.GetResult(option) is not null);
            return stray is null ? null : throw new InputException(stray.Name, "it needs --cluster NAME");
        }

        if (name.Length == 0 || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.'))
        {
            throw new InputException("--cluster", "a name has only letters, digits, '-', '_' and '.'");
        }

        string? redis = arguments.GetValue(_redis) ?? Environment.GetEnvironmentVariable(RedisVariable);
        return new ClusterAddress(name, string.IsNullOrEmpty(redis) ? null : redis, arguments.GetValue(_port) ?? 11111);
    }
}
