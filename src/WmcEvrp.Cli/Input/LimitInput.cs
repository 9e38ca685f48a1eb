using System.CommandLine;

namespace WmcEvrp.Cli.Input;

/// <summary>The options that limit and seed one search.</summary>
internal sealed class LimitInput
{
    private readonly Option<double?> _timeLimit = NumberOption.TimeLimit("How long the whole command may take.");
    private readonly Option<long?> _iterations = NumberOption.Create("--iterations", "N", "Iterations for each thread.", 0, long.MaxValue);
    private readonly Option<double?> _targetCost = NumberOption.Create("--target-cost", "COST", "Stops at a plan this cheap.", 0, 1e300);
    private readonly Option<int?> _seed = NumberOption.Create("--seed", "N", "Seeds the search. Default: 1.", int.MinValue, int.MaxValue);
    private readonly Option<int?> _threads = NumberOption.Create("--threads", "N", "Search threads. Default: one for each core.", 1, 256);

    public LimitInput(Command command)
    {
        foreach (Option option in (Option[])[_timeLimit, _iterations, _targetCost, _seed, _threads])
        {
            command.Add(option);
        }
    }

    /// <summary>The options with these limits. <paramref name="left"/> says what remains of the command's seconds for the search.</summary>
    public SolveOptions Read(ParseResult arguments, SolveOptions options, Func<double, TimeSpan> left) => options with
    {
        Iterations = arguments.GetValue(_iterations),
        TargetCost = arguments.GetValue(_targetCost),
        Seed = arguments.GetValue(_seed) ?? 1,
        Threads = arguments.GetValue(_threads) ?? Math.Min(Environment.ProcessorCount, 256),
        TimeLimit = arguments.GetValue(_timeLimit) is { } seconds ? left(seconds) : null,
    };
}
