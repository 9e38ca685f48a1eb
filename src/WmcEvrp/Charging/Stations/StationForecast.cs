using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// Tells what a route's stations would cost, as it stands or with more stops, without placing them. Labels from its start and from its
/// end meet where it changes, so the time does not grow with its length. It knows no escorts and no ride limits.
/// </summary>
internal sealed class StationForecast(RouteSet routes, StationShortlist shortlist)
{
    private readonly Problem _problem = routes.Problem;
    private readonly LabelExtension _forward = new(routes.Problem, shortlist);
    private readonly LabelExtension _backward = new(routes.Problem, shortlist) { IsBackward = true };
    private readonly LabelSet[] _between = [new(), new()];

    // For each slot, the route as it was last kept and as it is under edit.
    private readonly Entry?[] _kept = new Entry[routes.Problem.RouteSlots];
    private readonly Entry?[] _edited = new Entry[routes.Problem.RouteSlots];

    /// <summary>The forecast for a route as it stands.</summary>
    public Forecast Of(RouteState route)
    {
        if (route.Deficit == 0)
        {
            return default;
        }

        Entry entry = EntryOf(route);
        int leg = Math.Clamp(entry.Forward.Unchanged - 1, 0, route.Count);
        return entry.Whole ??= Join(entry, route, leg, [], leg + 1);
    }

    /// <summary>The forecast for a route with a run of its stops replaced by others, which makes it longer by the given detour.</summary>
    public Forecast With(RouteState route, int start, int count, ReadOnlySpan<int> replacement, double detour) =>
        route.Vehicle.Deficit(route.Distance + detour) == 0 ? default : Join(EntryOf(route), route, start, replacement, start + count + 1);

    /// <summary>
    /// The forecast where a forward label meets a backward one. If the battery does not last between their last stations, each station
    /// gives more, the quicker one first, as far as waiting and spare time allow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Forecast Meet(in ChargeLabel first, in ChargeLabel second, Vehicle vehicle, double energyPerTime)
    {
        double spare = -(first.Time + second.Time);
        double needed = Problem.Above(first.Spent + second.Spent - vehicle.Battery);
        double lacking = energyPerTime * Problem.Above(-spare);
        lacking += vehicle.EnergyPerDistance * Problem.Above(first.Distance + second.Distance - vehicle.MaxDistance);
        double cost = first.Cost + second.Cost;
        if (needed > 0)
        {
            ref readonly ChargeLabel quick = ref first.TimePerEnergy <= second.TimePerEnergy ? ref first : ref second;
            ref readonly ChargeLabel slow = ref first.TimePerEnergy <= second.TimePerEnergy ? ref second : ref first;
            spare = Problem.Above(spare);
            double fromQuick = Lanes.Min(quick.Extra, (spare + quick.Time - quick.TimeWithoutWaiting) / quick.TimePerEnergy);
            spare = Problem.Above(spare - (quick.TimeWith(fromQuick) - quick.Time));
            double fromSlow = Lanes.Min(slow.Extra, (spare + slow.Time - slow.TimeWithoutWaiting) / slow.TimePerEnergy);
            lacking += Problem.Above(needed - fromQuick - fromSlow);
            double cheapest = Lanes.Min(needed, quick.Price <= slow.Price ? fromQuick : fromSlow);
            cost += (Lanes.Min(quick.Price, slow.Price) * cheapest) + (Lanes.Max(quick.Price, slow.Price) * (needed - cheapest));
        }

        return new Forecast(cost, first.Shortfall + second.Shortfall + lacking);
    }

    /// <summary>Joins the labels that leave one node, by way of some sites, to those that reach a later one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Forecast Join(Entry entry, RouteState route, int firstNode, ReadOnlySpan<int> sites, int lastNode)
    {
        ReadOnlySpan<ChargeLabel> onward = entry.Backward.At(route.Count + 1 - lastNode).Labels;
        LabelSet labels = entry.Forward.At(firstNode);
        _forward.Use(route.Vehicle);
        int from = route.Nodes[firstNode];
        for (int index = 0; index <= sites.Length; index++)
        {
            int to = index < sites.Length ? sites[index] : route.Nodes[lastNode];
            var leg = new LabelLeg(from, to) { Serves = index < sites.Length, BarsStations = to == _problem.Roads.OpenEnd };
            _forward.Cross(labels.Labels, leg, _between[index & 1]);
            labels = _between[index & 1];
            from = to;
        }

        double energyPerTime = route.Vehicle.EnergyPerDistance * _problem.TypicalSpeed;
        var best = new Forecast(double.PositiveInfinity, double.PositiveInfinity);
        foreach (ref readonly ChargeLabel first in labels.Labels)
        {
            foreach (ref readonly ChargeLabel second in onward)
            {
                if (best.Shortfall > 0 || first.Cost + second.Cost < best.Cost)
                {
                    Forecast met = Meet(first, second, route.Vehicle, energyPerTime);
                    best = met.Shortfall < best.Shortfall || (met.Shortfall == best.Shortfall && met.Cost < best.Cost) ? met : best;
                }
            }
        }

        return best;
    }

    private Entry EntryOf(RouteState route)
    {
        int slot = route.Slot;
        bool isEdited = routes.Touched.Contains(slot);
        Entry kept = _kept[slot] ??= NewEntry();
        kept.Follow(isEdited ? routes.OriginalOf(slot) : route, null);
        if (!isEdited)
        {
            return kept;
        }

        Entry edited = _edited[slot] ??= NewEntry();
        edited.Follow(route, kept);
        return edited;
    }

    private Entry NewEntry() => new(new RouteLabels(_problem, _forward), new RouteLabels(_problem, _backward));

    /// <summary>One route's labels from both ends. A route under edit borrows its original's, so it follows changes of those.</summary>
    private sealed class Entry(RouteLabels forward, RouteLabels backward) : RouteCache
    {
        private long _version;
        private long _originalVersion;

        public RouteLabels Forward => forward;

        public RouteLabels Backward => backward;

        public Forecast? Whole { get; set; }

        public void Follow(RouteState route, Entry? original)
        {
            long originalVersion = original?._version ?? 0;
            if (originalVersion == _originalVersion && HoldsFor(route))
            {
                return;
            }

            Remember(route);
            _version++;
            _originalVersion = originalVersion;
            Whole = null;
            forward.Follow(route.Vehicle, route.Nodes, original?.Forward);
            backward.Follow(route.Vehicle, route.Nodes, original?.Backward);
        }
    }
}

/// <summary>What a route's stations would cost, and the energy that it would still lack.</summary>
internal readonly record struct Forecast(double Cost, double Shortfall);
