using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Rig.Commands;

/// <summary>The arguments of the commands that run solvers on instance files.</summary>
internal sealed class RigOptions : RunOptions
{
    private readonly Argument<string[]> _places = new("instances")
    {
        Description = "Instance files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _names = new("--names") { Description = "Only names that contain one of these, such as n101,n157." };
    private readonly Option<DirectoryInfo> _saveBest = new("--save-best") { Description = "A folder for plans that beat the best known." };

    public RigOptions(Command command, string seeds, double? seconds)
        : base(command, seeds, seconds)
    {
        command.Add(_places);
        command.Add(_names);
        command.Add(_saveBest);
    }

    /// <summary>Reads the instances and makes the folders, so that a bad argument shows before any run is paid for.</summary>
    public Contest Prepare(ParseResult parsed, IReadOnlyList<IContender> contenders)
    {
        if (contenders.Count == 0)
        {
            throw new InputException("--preset", "with none, give a --tool or a peer to run");
        }

        IReadOnlyList<int> seeds = Seeds(parsed);
        string[] patterns = parsed.GetValue(_names)?.Split(',', StringSplitOptions.RemoveEmptyEntries) ?? [];
        IReadOnlyList<Problem> problems = Problem.ReadAll(parsed.GetRequiredValue(_places), patterns);
        DirectoryInfo? bestPlans = parsed.GetValue(_saveBest);
        bestPlans?.Create();
        CreateOutputFolder(parsed);
        return new Contest(problems, contenders, seeds) { BestPlans = bestPlans is null ? null : new BestPlans(bestPlans) };
    }
}
