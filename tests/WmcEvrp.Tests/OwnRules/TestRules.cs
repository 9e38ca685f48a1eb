using WmcEvrp.Search;

namespace WmcEvrp.Tests.OwnRules;

internal delegate double RouteMeasure(RouteView route);

internal sealed class FakeRule(string name, RouteMeasure measure, bool isCost = false) : IRouteRule
{
    public string Name => name;

    public bool IsCost => isCost;

    public double Measure(RouteView route) => measure(route);
}

/// <summary>At most so many stops, priced by route. A bias makes its predictions wrong.</summary>
internal sealed class FewStops(int most, int bias = 0, bool isCost = false) : IPricedByRoute
{
    public string Name => "few-stops";

    public bool IsCost => isCost;

    public int FigureCount => 1;

    public double Measure(RouteView route) => Math.Max(0, route.Stops.Length - most);

    public double Summarize(RouteView route, Span<double> figures) => Math.Max(0, (figures[0] = route.Stops.Length) - most);

    public double MeasureWith(ReadOnlySpan<double> figures, int site) => Math.Max(0, figures[0] + 1 + bias - most);
}

/// <summary>A cost for each stop that follows one with a higher number, priced by leg.</summary>
internal sealed class Descents(double price, bool forgetsTheLeg = false) : IPricedByLeg
{
    public string Name => "descents";

    public bool IsCost => true;

    public int FigureCount => 3;

    public static int Count(IReadOnlyList<int> stops) => stops.Zip(stops.Skip(1)).Count(pair => pair.First > pair.Second);

    public double Measure(RouteView route) => price * Count(route.Stops.ToArray());

    public void Summarize(RouteView route, Span<double> figures)
    {
        int all = Count(route.Stops.ToArray());
        for (int leg = 0; leg <= route.Stops.Length; leg++)
        {
            int from = leg == 0 ? 0 : route.Stops[leg - 1];
            int to = leg == route.Stops.Length ? int.MaxValue : route.Stops[leg];
            figures[3 * leg] = from;
            figures[(3 * leg) + 1] = to;
            figures[(3 * leg) + 2] = all - (from > to && !forgetsTheLeg ? 1 : 0);
        }
    }

    public double MeasureWith(ReadOnlySpan<double> figures, in LegInsertion insertion) =>
        price * (figures[2] + (figures[0] > insertion.Site ? 1 : 0) + (insertion.Site > figures[1] ? 1 : 0));
}

internal static class TestRules
{
    /// <summary>Odd and even stops never share a route.</summary>
    public static IRouteRule Parity() => new FakeRule("parity", route => Mixed(route.Stops.ToArray()));

    /// <summary>A cost for the time at which each service starts.</summary>
    public static IRouteRule Waiting() => new FakeRule("waiting", route => 0.1 * route.Starts.ToArray().Sum(Math.Abs), isCost: true);

    public static int Mixed(IReadOnlyList<int> stops) => Math.Min(stops.Count(int.IsOddInteger), stops.Count(int.IsEvenInteger));

    public static LnsSolver SolverWith(params Func<IRouteRule>[] rules) => SolverWith(Preset.Default, rules);

    public static LnsSolver SolverWith(Preset preset, params Func<IRouteRule>[] rules) =>
        rules.Aggregate(new LnsSolverBuilder(preset), (builder, rule) => builder.AddRule(rule)).Build();
}
