using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Finds a site's cheapest leg on several routes at once, in vectors and in single precision. The roads give the detours, and each rule
/// adds its price in one call.
/// </summary>
internal sealed class InsertionScan(SearchState state, DistanceScan distances)
{
    private readonly InsertionPlaces _places = new(state.Routes);
    private readonly RuleSet _rules = state.Rules;
    private readonly MatrixScan? _durations = state.DurationScan;
    private readonly VehicleChoice? _vehicles = state.Vehicles;
    private readonly bool _hasOpenEnd = state.Problem.Roads.HasOpenEnd;
    private readonly float[] _routePrices = new float[ScanParameters.MostRoutes + Lanes.Count];

    /// <summary>Finds the cheapest place on those of the routes that are in use. It fails where there is none.</summary>
    /// <param name="site">The site.</param>
    /// <param name="among">Up to <see cref="ScanParameters.MostRoutes"/> routes.</param>
    /// <param name="highestRoutePrice">Routes that cost more than this distance to enter are tried only if all do.</param>
    /// <param name="overlooked">How many of the cheapest places to overlook.</param>
    /// <param name="place">The place.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(int site, ReadOnlySpan<int> among, float highestRoutePrice, int overlooked, out ScannedPlace place)
    {
        Span<float> routePrices = _routePrices.AsSpan(0, among.Length);
        for (int index = 0; index < among.Length; index += Lanes.Count)
        {
            Lanes.Store(default, _routePrices, index);
        }

        foreach (PricedRule rule in _rules.PricedByRoute)
        {
            rule.PriceRoutes(site, among, routePrices);
        }

        _vehicles?.OfferLargerTypes(site, among, routePrices);
        _places.LayOut(among, routePrices, highestRoutePrice);
        if (_places.Cells.IsEmpty)
        {
            _places.LayOut(among, routePrices, float.MaxValue);
        }

        distances.Measure(site, _places, _places.Distances);
        _durations?.Measure(site, _places, _places.Durations);
        if (_hasOpenEnd)
        {
            _places.OpenEnds(_places.Distances);
            if (_durations is not null)
            {
                _places.OpenEnds(_places.Durations);
            }
        }

        foreach (PricedRule rule in _rules.PricedByLeg)
        {
            rule.PriceLegs(site, _places);
        }

        return _places.TryChoose(overlooked, out place);
    }
}
