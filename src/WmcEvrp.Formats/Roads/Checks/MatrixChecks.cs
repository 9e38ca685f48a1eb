using System.Globalization;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>Compares matrices with the sites' positions, and words the notices.</summary>
internal sealed class MatrixChecks
{
    private readonly SiteLabels _sites;
    private readonly Positions? _positions;
    private readonly List<string> _notices;

    /// <summary>The files that have a notice about their sites or order, which a reply's second matrix need not repeat.</summary>
    private readonly HashSet<string> _misfitFiles = [];

    private MatrixChecks(SiteLabels sites, Remarks remarks)
    {
        _sites = sites;
        _positions = Positions.Of(sites.Sites);
        _notices = remarks.Notices;
    }

    /// <summary>Checks the matrices that options name.</summary>
    public static void Run(SiteLabels sites, ReadMatrix? distances, ReadMatrix? durations, Remarks remarks)
    {
        var checks = new MatrixChecks(sites, remarks);
        checks.CheckCutOffSites([.. new[] { distances, durations }.OfType<ReadMatrix>()]);
        checks.CompareWithPositions(distances);
        checks.CompareWithPositions(durations);
        if (checks._positions is not { AreInDegrees: true } && distances is not null && durations is not null)
        {
            checks.CompareWithDistances(durations, distances);
        }
    }

    /// <summary>Checks a valid instance file's own matrices, unless options replace them. Its x and y may be just for drawing.</summary>
    public static void Run(Instance instance, string name, ReadOptions options, Remarks remarks)
    {
        if (instance.Travel is { Distances: null, Durations: null } || instance.Sites[0].Latitude is null || options.RoadsFile is not null)
        {
            return;
        }

        var checks = new MatrixChecks(new SiteLabels(SiteList.InOrder(instance.Sites)), remarks);
        if (checks._positions is { AreInDegrees: true })
        {
            checks.CompareWithPositions(Own(Measure.Distances, options.DistancesFile is null ? instance.Travel.Distances : null));
            checks.CompareWithPositions(Own(Measure.Durations, options.DurationsFile is null ? instance.Travel.Durations : null));
        }

        ReadMatrix? Own(Measure measure, TravelMatrix? cells) => cells is null ? null : new ReadMatrix(name, measure, cells);
    }

    /// <summary>Three digits, with no exponent for ordinary sizes.</summary>
    private static string Shown(double value) => value.ToString(value is >= 100 and < 1e9 ? "0" : "G3", CultureInfo.InvariantCulture);

    private void CompareWithPositions(ReadMatrix? matrix)
    {
        if (matrix is null || _positions is null)
        {
            return;
        }

        Leg[][] legs = LegSample.Of(matrix.Cells, _positions.Line);
        double? oddRatio = _positions.AreInDegrees ? UnitCheck.OddRatio(legs, matrix.Measure) : null;
        if (oddRatio is { } ratio && !matrix.IsKeptAsWritten)
        {
            string finding = matrix.Measure == Measure.Distances
                ? $"are about {Shown(ratio)} times the great circles between the sites"
                : $"mean about {Shown(60 / ratio)} km/h along the great circles between the sites";
            _notices.Add($"The {matrix.Measure.Plural} in {matrix.Name} {finding}. {UnitAdvice(matrix, ratio)}");
        }

        bool isInKnownUnit = _positions.AreInDegrees && oddRatio is null;
        Misfit? misfit = (isInKnownUnit ? ShortLegCheck.Find(matrix.Cells, matrix.Measure, _positions) : null)
            ?? RankCheck.Find(legs)
            ?? (isInKnownUnit && matrix.Measure == Measure.Distances ? DetourCheck.Find(legs) : null);
        if (misfit is not null && _misfitFiles.Add(matrix.Name))
        {
            _notices.Add(MisfitNotice(matrix, misfit, isInKnownUnit));
        }
    }

    /// <summary>With no great circle to go by, the speed still shows that one of the two units is wrong.</summary>
    private void CompareWithDistances(ReadMatrix durations, ReadMatrix distances)
    {
        Leg[][] legs = LegSample.Of(durations.Cells, (from, to) => distances.Cells[from, to]);
        if (!distances.IsKeptAsWritten && !durations.IsKeptAsWritten && UnitCheck.OddRatio(legs, Measure.Durations) is { } pace)
        {
            _notices.Add($"The distances in {distances.Name} and the durations in {durations.Name} mean about {Shown(60 / pace)} km/h. "
                + "Give their units with --distance-unit and --duration-unit, where km and min keep the numbers.");
        }
    }

    private static string UnitAdvice(ReadMatrix matrix, double ratio)
    {
        Measure measure = matrix.Measure;
        RoadUnit? likely = UnitCheck.LikelyUnit(ratio, matrix.Unit ?? measure.BaseUnit, measure);
        string keep = $"{measure.UnitOption} {measure.BaseUnit.OptionValue}";
        return (likely, matrix.Unit) switch
        {
            (null, null) => "Check their unit, and the sites' positions.",
            (_, null) => $"They look like {likely.Name}, which the other figures must then use too.",
            (null, _) => $"Check the sites' positions, and give the unit with {measure.UnitOption}; {keep} keeps the numbers.",
            _ when likely == measure.BaseUnit => $"If they are written in {likely.Name}, give {keep}.",
            _ => $"If they are written in {likely.Name}, give {measure.UnitOption} {likely.OptionValue}; {keep} keeps the numbers.",
        };
    }

    private string MisfitNotice(ReadMatrix matrix, Misfit misfit, bool isInKnownUnit)
    {
        Leg leg = misfit.Example;
        string value = Shown(leg.Value) + (isInKnownUnit ? $" {matrix.Measure.BaseUnit.Name}" : "");
        string line = _positions!.AreInDegrees ? $"the great circle is {Shown(leg.Line)} km" : $"the straight line is {Shown(leg.Line)}";
        string example = $"from {_sites.Shown(leg.From)} to {_sites.Shown(leg.To)} they give {value}, and {line}";
        string start = $"The {matrix.Measure.Plural} in {matrix.Name} do not fit";
        return misfit.Sites.Count == 0
            ? $"{start} the sites' positions: {example}. Are the rows in the same order as the sites, and in the right unit?"
            : $"{start} the position of {Wording.List([.. misfit.Sites.Select(_sites.Shown)])}: {example}. "
                + "Check the position and the cells, and that the rows are in the same order as the sites.";
    }

    /// <summary>A service gives a whole row and column of null for a point that it cannot find on its map.</summary>
    private void CheckCutOffSites(ReadMatrix[] matrices)
    {
        IEnumerable<int> all = Enumerable.Range(0, _sites.Count);
        foreach (ReadMatrix matrix in _sites.Count > 2 ? matrices : [])
        {
            string[] cutOff = [.. all.Where(site => IsCutOff(site, other => matrix.Cells[site, other])
                || IsCutOff(site, other => matrix.Cells[other, site])).Select(_sites.Shown)];
            if (cutOff.Length > 0)
            {
                _notices.Add($"{matrix.Name} has no road to, or none from, {Wording.List(cutOff)}, so no plan can serve every site. "
                    + "Move such a site nearer to a road, or leave it out.");
                return;
            }
        }

        bool IsCutOff(int site, Func<int, double> cell) => all.All(other => other == site || double.IsPositiveInfinity(cell(other)));
    }
}
