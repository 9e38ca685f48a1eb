namespace WmcEvrp.Cli.Output;

/// <summary>What the tool tells a script.</summary>
internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>There is no plan that serves every required stop and is as reliable as asked, or a checked plan breaks a rule.</summary>
    public const int NoPlan = 1;

    /// <summary>Bad input or usage, or a result that cannot be written.</summary>
    public const int BadInput = 2;

    /// <summary>A sweep is finished, but some of its jobs failed.</summary>
    public const int JobFailed = 3;

    /// <summary>A sweep was stopped before its end. Shells give this code for Ctrl-C.</summary>
    public const int Interrupted = 130;
}
