using System.CommandLine;
using System.Diagnostics;
using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments;

internal static class ExperimentsCommand
{
    public static Command Create()
    {
        var scale = new Option<string>("--scale")
        {
            Description = "ci (seconds), docs (about an hour), article (its own budgets: weeks), or a factor of docs such as 0.25.",
            DefaultValueFactory = _ => "docs",
        };
        var only = new Option<string>("--only")
        {
            Description = $"Some of these, split by commas: {string.Join(", ", Experiment.All.Select(experiment => experiment.Name))}.",
        };
        var instances = new Option<string>("--instances")
        {
            Description = "The folder that holds the tiny and singapore instances.",
            DefaultValueFactory = _ => Path.Combine("tests", "instances"),
        };
        var output = new Option<DirectoryInfo>("--output")
        {
            Description = "The folder for the tables, runs and plots.",
            DefaultValueFactory = _ => new DirectoryInfo(Path.Combine("artifacts", "experiments")),
        };
        var page = new Option<FileInfo>("--page") { Description = "A page whose tables and plots to replace: docs/experiments.md." };
        var command = new Command("experiments", "Repeats the article's experiments, on one thread.")
        {
            scale, only, instances, output, page,
        };
        command.SetAction(parsed =>
        {
            // Every argument is checked before any run is paid for.
            Experiment[] chosen = [.. parsed.GetValue(only)?.Split(',').Distinct().Select(Experiment.Named) ?? Experiment.All];
            Setting setting = Setting.Read(Scale.Parse(parsed.GetRequiredValue(scale)), parsed.GetRequiredValue(instances));
            Page? target = parsed.GetValue(page) is { } file ? Page.Open(file.FullName, chosen.Select(each => each.Name)) : null;
            DirectoryInfo folder = parsed.GetRequiredValue(output);
            folder.Create();

            foreach (NamedSolver preset in NamedSolver.All)
            {
                preset.WarmUp(Setting.Generated([10, 35]), new SolveOptions { TimeLimit = setting.Scale.WarmUp / 8 }, setting.Scale.WarmUp);
            }

            Console.WriteLine($"{Markdown.Machine}.");
            Run[] runs = [.. chosen.SelectMany(experiment => Conduct(experiment, setting, folder.FullName, target))];
            return runs.Any(IsFaulty) ? 1 : 0;
        });
        return command;
    }

    /// <summary>Finding no plan within a budget is a result. A crash or a plan that breaks a rule is not.</summary>
    private static bool IsFaulty(Run run) => run is { Attempt.Error: not null } or { Attempt.Plan.IsFeasible: true, Cost: null };

    /// <summary>Saves the findings at once, so that an interrupted command loses only the experiment under way.</summary>
    private static IReadOnlyList<Run> Conduct(Experiment experiment, Setting setting, string folder, Page? page)
    {
        Stopwatch clock = Stopwatch.StartNew();
        TimeSpan before = Environment.CpuUsage.TotalTime;
        Findings findings = experiment.Conduct(setting);
        string text = $"{findings.Tables}\nScale {setting.Scale}: {clock.Elapsed.TotalSeconds:N0} s, "
            + $"with {(Environment.CpuUsage.TotalTime - before).TotalSeconds:N0} s of CPU.\n";
        Console.Write($"\n## {experiment.Name}\n\n{text}");

        string stem = Path.Combine(folder, experiment.Name);
        File.WriteAllText($"{stem}.md", $"{text}{Markdown.Machine}.\n\n{Chart.Links(findings.Charts, "")}");
        if (findings.Runs.Count > 0)
        {
            File.WriteAllText($"{stem}.csv", RunTable.AsCsv(findings.Runs));
        }

        foreach (Chart chart in findings.Charts)
        {
            chart.Save(folder);
        }

        Console.WriteLine($"The table and plots are in {folder}.");
        page?.Refresh(experiment.Name, text, findings.Charts);
        return findings.Runs;
    }
}
