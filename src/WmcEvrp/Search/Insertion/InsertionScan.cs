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

    public InsertionPlaces Places => _places;

    /// <summary>Finds the cheapest place on those of the routes that are in use. It fails where there is none.</summary>
    /// <param name="site">The site.</param>
    /// <param name="among">Up to <see cref="ScanParameters.MostRoutes"/> routes.</param>
    /// <param name="highestRoutePrice">Routes that cost more than this distance to enter are tried only if all do.</param>
    /// <param name="overlooked">How many of the cheapest places to overlook.</param>
    /// <param name="place">The place.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(int site, ReadOnlySpan<int> among, float highestRoutePrice, int overlooked, out ScannedPlace place)
    {
        LayOut(site, 0, among, highestRoutePrice);
        Price(site);
        return _places.TryChoose(overlooked, out place);
    }

    /// <summary>Lists the places for a site, or for both ends of a shipment. With no partner, that is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LayOut(int site, int partner, ReadOnlySpan<int> among, float highestRoutePrice)
    {
        Span<float> routePrices = _routePrices.AsSpan(0, among.Length);
        for (int index = 0; index < among.Length; index += Lanes.Count)
        {
            Lanes.Store(default, _routePrices, index);
        }

        foreach (PricedRule rule in _rules.PricedByRoute)
        {
            rule.PriceRoutes(site, among, routePrices);
            if (partner != 0)
            {
                rule.PriceRoutes(partner, among, routePrices);
            }
        }

        if (partner == 0)
        {
            _vehicles?.OfferLargerTypes(site, among, routePrices);
        }

        _places.LayOut(among, routePrices, highestRoutePrice);
        if (_places.Cells.IsEmpty)
        {
            _places.LayOut(among, routePrices, float.MaxValue);
        }
    }

    /// <summary>Measures a site's drives to the places, and has the rules price them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Price(int site)
    {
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
    }
}
