using System.Text.RegularExpressions;

namespace WmcEvrp.Cli.Tests;

/// <summary>Scripts rely on the options that a release had. Add to these lists, and never take from them.</summary>
public partial class ReleasedOptionsTests
{
    private const string Input = """
        --fleet --capacity --battery --consumption --distance-cost --vehicle-cost --vehicles --charge-rate --charger-battery
        --charger-consumption --escort-consumption --charger-cost --charger-distance-cost --chargers --speed --detour --rounding --roads
        --distances --durations --depot --sheet --skip-invalid --decimal-mark --encoding --name-column --latitude-column
        --longitude-column --position-column --x-column --y-column --demand-column --service-column --earliest-column --latest-column
        --window-column
        """;

    private const string Reports = "--report --timetable --geojson --clock", Solver = "--preset --with --without", Output = "-o --output";

    [TestCase(
        "solve",
        $"--time-limit --iterations --target-cost --seed --threads --start --statistics -q --quiet {Output} {Reports} {Solver} {Input}")]
    [TestCase("exact", $"--time-limit --method --start -q --quiet --export {Output} {Reports} {Input}")]
    [TestCase(
        "sweep",
        $"--vary --seeds --time-limit --iterations --threads {Output} -q --quiet --cluster --redis --port {Solver} {Input}")]
    [TestCase("worker", "--cluster --redis --port --cores --listen --verbose")]
    [TestCase("check", Input)]
    [TestCase("report", $"{Output} {Reports} {Input}")]
    [TestCase("convert", $"{Output} --plan {Input}")]
    [TestCase(
        "generate",
        $"--sites --seed --side --max-demand --capacity --battery --vehicle-cost --charge-rate --charger-battery --charger-cost {Output}")]
    public void ACommandKeepsItsOptions(string command, string released)
    {
        using var tool = new Tool();
        string help = tool.Run($"{command} --help").Output;

        IEnumerable<string> listed = Aliases().Matches(help).SelectMany(match => match.Value.Split(", "));
        Assert.That(listed, Is.SupersetOf(released.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)));
    }

    [GeneratedRegex(@"(?<=^  )-[\w-]+(, -[\w-]+)*", RegexOptions.Multiline)]
    private static partial Regex Aliases();
}
