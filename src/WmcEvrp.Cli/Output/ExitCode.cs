namespace WmcEvrp.Cli.Output;

/// <summary>What the tool tells a script.</summary>
internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>There is no feasible plan, or a checked plan breaks a rule.</summary>
    public const int NoPlan = 1;

    public const int BadInput = 2;
}
