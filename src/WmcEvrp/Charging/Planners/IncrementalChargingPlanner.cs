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
        private readonly int _chargerTypes;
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
            _chargerTypes = editor.Instance.Chargers.Count;
            _random = editor.Random;
            var choice = new ChargerChoice(editor);
            _sweep = new RouteSweep(editor, choice);
            _cover = new RouteCover(editor, choice, _sweep);
            _ejection = new Ejection(editor, choice, _cover);
            _rideAlong = new RideAlong(editor);
            _departures = new DepartureChoice(editor, choice, _cover);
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

                legsSinceCheck += Editor.Stops(route).Length + 1;
                Cover(route, isStopping);
                uncovered += Editor.Shortfall(route);
                if (uncovered > Editor.AcceptableShortfall)
                {
                    return;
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

            if (Editor.Shortfall(route) > 0 && Editor.DepartureRangeOf(route) is { } range)
            {
                _departures.Cover(route, range);
            }
            else
            {
                _cover.Cover(route, hasNoEscorts: true);
            }

            if (Editor.Shortfall(route) > 0)
            {
                _ejection.Try(route);
            }

            _rideAlong.Try(route);
        }

        private bool TryChangeType()
        {
            if (_chargerTypes == 1 || Editor.ChargersUsed == 0 || _random.Next(PlannerParameters.TypeChangeOneIn) != 0)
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
            if (Editor.ShortRoutes.Length > 0)
            {
                Replan(Editor.ShortRoutes[_random.Next(Editor.ShortRoutes.Length)]);
            }

            for (int picks = 1 + _random.Next(PlannerParameters.MaxReplannedRoutes); picks > 0 && Editor.ChargerCount > 0; picks--)
            {
                int charger = _random.Next(Editor.ChargerCount);
                if (Editor.EscortCount(charger) > 0)
                {
                    Replan(Editor.EscortAt(charger, _random.Next(Editor.EscortCount(charger))).Route);
                }
            }
        }

        private void Replan(int route)
        {
            if (!_queue.Contains(route))
            {
                Editor.ClearRoute(route);
                _queue.Add(route);
            }
        }
    }
}
