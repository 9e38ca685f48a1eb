using System.Runtime.InteropServices;
using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>A copy of the best state so far. Saving copies only the routes and tours that changed since the last time.</summary>
internal sealed class BestState(TourSet tours)
{
    private readonly RouteSet _routes = tours.Routes;
    private readonly IndexSet _staleRoutes = new(tours.Routes.Problem.RouteSlots);
    private readonly IndexSet _staleTours = new(tours.Routes.Problem.ChargerSlots);
    private readonly List<RouteCopy> _savedRoutes = [];
    private readonly List<TourCopy> _savedTours = [];

    /// <summary>The true cost of the copy; infinite where there is none.</summary>
    public double Cost { get; private set; }

    /// <summary>Forgets the copy, after a new state was loaded.</summary>
    public void Reset()
    {
        Cost = double.PositiveInfinity;
        _savedRoutes.Clear();
        _savedTours.Clear();
        _staleRoutes.Clear();
        _staleTours.Clear();
    }

    public void NoteChanges()
    {
        foreach (int route in _routes.Changed.Members)
        {
            _staleRoutes.Add(route);
        }

        foreach (int route in tours.Retimed.Members)
        {
            _staleRoutes.Add(route);
        }

        foreach (int charger in tours.Touched.Members)
        {
            _staleTours.Add(charger);
        }
    }

    public void Save(double cost)
    {
        Cost = cost;
        AddSlots(_savedRoutes, _staleRoutes, _routes.Count);
        foreach (int route in _staleRoutes.Members)
        {
            _savedRoutes[route].Take(_routes[route]);
        }

        AddSlots(_savedTours, _staleTours, tours.Count);
        foreach (int charger in _staleTours.Members)
        {
            _savedTours[charger].Take(tours[charger]);
        }

        _staleRoutes.Clear();
        _staleTours.Clear();
    }

    /// <summary>The copy, if there is one.</summary>
    public Solution? Saved() => double.IsFinite(Cost) ? Copy() with { Cost = Cost } : null;

    /// <summary>The state as it stands, whatever rules it breaks.</summary>
    public Solution Current() => Solution.FromSlots(
        [.. Enumerable.Range(0, _routes.Count).Select(route => _routes[route].Save())],
        Enumerable.Range(0, tours.Count).Select(charger => tours[charger].Save()));

    private static void AddSlots<T>(List<T> saved, IndexSet stale, int count)
        where T : new()
    {
        while (saved.Count < count)
        {
            stale.Add(saved.Count);
            saved.Add(new T());
        }
    }

    private Solution Copy() => Solution.FromSlots(
        [.. _savedRoutes.Select(route => route.Save())],
        _savedTours.Select((tour, charger) => tour.Save(tours[charger].Type)));

    /// <summary>A tour's copy that is written over.</summary>
    private sealed class TourCopy
    {
        private readonly List<Escort> _escorts = [];
        private readonly List<(int Before, int Site, double Amount)> _refills = [];

        public void Take(Tour tour)
        {
            _escorts.Clear();
            foreach (ref readonly Job job in tour.Jobs)
            {
                _escorts.Add(job.Escort);
            }

            _refills.Clear();
            _refills.AddRange(tour.Refills);
        }

        public SavedTour Save(Charger type) => new([.. _escorts], type.Index) { Refills = Tour.Save(CollectionsMarshal.AsSpan(_refills)) };
    }

    /// <summary>A route's copy that is written over, so that saving allocates nothing.</summary>
    private sealed class RouteCopy
    {
        private readonly List<int> _stops = [];
        private readonly List<ChargeCall> _calls = [];
        private Vehicle? _vehicle;
        private double? _departure;

        public void Take(RouteState route)
        {
            _stops.Clear();
            _stops.AddRange(route.Stops);
            _vehicle = route.IsUsed ? route.Vehicle : null;
            _departure = route.Itinerary?.Departure ?? route.Departure;
            _calls.Clear();
            _calls.AddRange(route.Itinerary is null ? [] : route.Itinerary.Calls);
        }

        public SavedRoute? Save() => _vehicle is null
            ? null
            : SavedRoute.Of(CollectionsMarshal.AsSpan(_stops), CollectionsMarshal.AsSpan(_calls), _vehicle.Index, _departure);
    }
}
