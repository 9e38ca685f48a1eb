using System.Runtime.InteropServices;

namespace WmcEvrp.Charging;

/// <summary>
/// The planner of the default preset. It covers the changed routes around the escorts that the others have, in microseconds, and proves
/// nothing. Its choices are partly random, so that the search improves the tours as it goes.
/// </summary>
public sealed class IncrementalChargingPlanner : IChargingPlanner
{
    private PlanningContext? _context;

    /// <inheritdoc/>
    public void Plan(ChargingEditor editor)
    {
        ArgumentNullException.ThrowIfNull(editor);
        if (_context?.Editor != editor)
        {
            _context = new PlanningContext(editor);
        }

        _context.Plan();
    }

    private sealed class PlanningContext
    {
        private readonly TourSet _tours;
        private readonly SearchRandom _random;
        private readonly RouteSweep _sweep;
        private readonly RouteCover _cover;
        private readonly Ejection _ejection;
        private readonly RideAlong _rideAlong;
        private readonly DepartureChoice _departures;
        private readonly ChargerTypeChange _typeChange;
        private readonly List<int> _queue = [];

        public PlanningContext(ChargingEditor editor)
        {
            Editor = editor;
            _tours = editor.Tours;
            _random = editor.Random;
            var choice = new ChargerChoice(_tours, _random);
            _sweep = new RouteSweep(_tours, choice);
            _cover = new RouteCover(_tours, choice, _sweep, _random);
            _ejection = new Ejection(_tours, choice, _cover, _random);
            _rideAlong = new RideAlong(editor);
            _departures = new DepartureChoice(_tours, choice, _cover, _random);
            _typeChange = new ChargerTypeChange(editor);
        }

        public ChargingEditor Editor { get; }

        public void Plan()
        {
            _queue.Clear();
            _queue.AddRange(Editor.ChangedRoutes);
            if (_queue.Count == 0 && !TryChangeType())
            {
                QueueRandomRoutes();
            }

            _random.Shuffle(CollectionsMarshal.AsSpan(_queue));
            double uncovered = 0;
            int legsSinceCheck = 0;
            bool isStopping = false;
            foreach (int route in _queue)
            {
                if (legsSinceCheck >= PlannerParameters.LegsPerStopCheck)
                {
                    isStopping = Editor.IsStopping;
                    legsSinceCheck = 0;
                }

                legsSinceCheck += _tours.Routes[route].Count + 1;
                Cover(route, isStopping);
                uncovered += _tours.ShortfallOf(route);
                if (uncovered > Editor.AcceptableShortfall)
                {
                    return;
                }
            }

            // The move may have freed a charger for a route that it did not change.
            int tries = Math.Min(PlannerParameters.MaxUnchangedRoutes, _tours.ShortRoutes.Count);
            for (; tries > 0 && _tours.ShortRoutes.Count > 0; tries--)
            {
                int route = _tours.ShortRoutes.Members[_random.Next(_tours.ShortRoutes.Count)];
                if (!_queue.Contains(route))
                {
                    _cover.Cover(route, hasNoEscorts: false);
                }
            }
        }

        /// <summary>Once the solve is stopping, a route only gets the sweep, which is quick and still leaves a plan to return.</summary>
        private void Cover(int route, bool isStopping)
        {
            if (isStopping)
            {
                _sweep.Cover(route);
                return;
            }

            bool mayRetime = Editor.MayRetime && _tours.Routes[route] is { Vehicle.MayLeaveLater: true, Itinerary: null };
            if (mayRetime && _tours.ShortfallOf(route) > 0)
            {
                _departures.Cover(route);
            }
            else
            {
                _cover.Cover(route, hasNoEscorts: true);
            }

            if (_tours.ShortfallOf(route) > 0)
            {
                _ejection.Try(route);
            }

            _rideAlong.Try(route);
        }

        private bool TryChangeType()
        {
            if (_tours.Routes.Problem.Chargers.Length == 1 || _tours.Used == 0 || _random.Next(PlannerParameters.TypeChangeOneIn) != 0)
            {
                return false;
            }

            foreach (Escort escort in _typeChange.Apply())
            {
                _cover.Cover(escort.Route, hasNoEscorts: false);
            }

            return true;
        }

        /// <summary>Where no route changed, plans a few afresh: one that is short, and some that a charger serves.</summary>
        private void QueueRandomRoutes()
        {
            if (_tours.ShortRoutes.Count > 0)
            {
                Replan(_tours.ShortRoutes.Members[_random.Next(_tours.ShortRoutes.Count)]);
            }

            for (int picks = 1 + _random.Next(PlannerParameters.MaxReplannedRoutes); picks > 0 && _tours.Count > 0; picks--)
            {
                ReadOnlySpan<Job> jobs = _tours[_random.Next(_tours.Count)].Jobs;
                if (!jobs.IsEmpty)
                {
                    Replan(jobs[_random.Next(jobs.Length)].Route);
                }
            }
        }

        private void Replan(int route)
        {
            if (!_queue.Contains(route))
            {
                _tours.Drop(route);
                _queue.Add(route);
            }
        }
    }
}
