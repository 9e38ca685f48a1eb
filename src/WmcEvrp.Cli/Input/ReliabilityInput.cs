using System.CommandLine;

namespace WmcEvrp.Cli.Input;

/// <summary>The options that ask for a plan which strands on few days.</summary>
internal sealed class ReliabilityInput
{
    private readonly Option<double?> _reliability = NumberOption.Create(
        "--reliability",
        "R",
        "The share of days on which no vehicle may run out of energy when drives vary, such as 0.99.",
        0,
        SolveOptions.HighestReliability,
        advice: "; 0.99 is 99% of days");

    private readonly Option<double?> _spread = NumberOption.Create(
        "--spread", "S", "For a reliability, how much drives vary. Default: 0.1, which is about 10%.", 0, StressOptions.LargestSpread);

    public ReliabilityInput(Command command)
    {
        command.Add(_reliability);
        command.Add(_spread);
    }

    /// <summary>The options with these two. <paramref name="isVaried"/> says that a sweep's axis gives the reliability.</summary>
    public SolveOptions Read(ParseResult arguments, SolveOptions options, bool isVaried = false)
    {
        double? reliability = arguments.GetValue(_reliability);
        double? spread = arguments.GetValue(_spread);
        bool isAsked = isVaried || reliability is not null;
        if (spread is not null && !isAsked)
        {
            throw new InputException(_spread.Name, "it has no effect without --reliability; add that, or see 'wmcevrp stress'");
        }

        return isAsked && options.ServeMost
            ? throw new InputException(isVaried ? "--vary reliability" : _reliability.Name, "it cannot be combined with --serve-most")
            : options with { Reliability = reliability, Spread = spread ?? options.Spread };
    }
}
