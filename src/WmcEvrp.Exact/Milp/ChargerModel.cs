using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Milp;

/// <summary>A charger's drive alone, from one escort's end to the next one's start. Null stands for the start or end of its day.</summary>
internal sealed record Link(LegEnd? From, LegEnd? To, Variable Taken)
{
    public string Name => NameOf(From, To);

    public static string NameOf(LegEnd? from, LegEnd? to) => $"{from?.ToString() ?? "out"}_{to?.ToString() ?? "home"}";
}

/// <summary>
/// The chargers' part of the MILP. Each tour is a path of links and escorts, so no variable names a charger or a vehicle.
/// </summary>
internal sealed class ChargerModel
{
    /// <summary>An escort shorter than this share of the day may be lost in the tolerances on time.</summary>
    private const double ShortEscort = 1e-4;

    private readonly LinearModel _model;
    private readonly Network _network;
    private readonly ClockModel _clock;
    private readonly CostCeiling _ceiling;
    private readonly Leg[] _escorts;

    public ChargerModel(LinearModel model, Network network, RouteModel routes, ClockModel clock, CostCeiling ceiling)
    {
        _model = model;
        _network = network;
        _clock = clock;
        _ceiling = ceiling;
        _escorts = [.. routes.Legs.Where(leg => leg.Escorted is not null)];
        LegEnd?[] ends = [null, .. _escorts.Select(leg => leg.End).Distinct()];
        LegEnd?[] starts = [null, .. _escorts.Select(leg => leg.Start).Distinct()];
        Links = [.. ends.SelectMany(end => starts.Select(start => AddLink(end, start))).OfType<Link>()];
        AddBalances("tour", leg => [new(1, leg.Escorted!)], _ => [], link => [new(1, link.Taken)], _ => []);
        model.AtMost("chargers_most", network.MostChargers, Links.Where(link => link.From is null).Select(link => new Term(1, link.Taken)));
        if (double.IsFinite(network.ChargerBattery))
        {
            AddRunningTotal(
                "spent",
                network.ChargerBattery,
                leg => network.EscortEnergy[leg.From][leg.To],
                link => network.AloneEnergy[link.From?.Place ?? 0][link.To?.Place ?? 0],
                leg => network.HomeEnergy[leg.To]);
        }

        // The passing of time rules out circles of escorts that no charger joins, but only where the escorts are long enough.
        double shortDuration = ShortEscort * Math.Max(1, clock.Horizon);
        if (_escorts.Select(leg => network.Duration[leg.From][leg.To]).Any(duration => duration > 0 && duration < shortDuration))
        {
            AddRunningTotal("escorts", 2 * network.Sites, _ => 1, _ => 0, _ => 0);
        }
    }

    public IReadOnlyList<Link> Links { get; }

    /// <summary>Adds the link with its row for being in time, unless it never can be.</summary>
    private Link? AddLink(LegEnd? from, LegEnd? to)
    {
        int origin = from?.Place ?? 0;
        int target = to?.Place ?? 0;
        Moment free = from is { } end ? _clock.Arrival(end) : default, due = to is { } start ? _clock.Departure(start) : default;
        double duration = _network.Duration[origin][target], grace = to is null ? _network.Latest[0] : Network.Tolerance;
        if ((from ?? to) is null
            || !Network.Fits(free.Earliest + duration, (due.Latest * (1 + Network.Tolerance)) + grace)
            || !Network.Fits(_network.AloneEnergy[origin][target], _network.ChargerBattery)
            || !_ceiling.AdmitsLink(origin, target))
        {
            return null;
        }

        string name = Link.NameOf(from, to);
        double cost = (_network.Charger.DistanceCost * _network.Distance[origin][target]) + (from is null ? _network.Charger.FixedCost : 0);
        var link = new Link(from, to, _model.Binary($"z_{name}", cost));
        double mostLate = Math.Max(0, free.Latest) + duration - due.Earliest - grace;
        if (mostLate > 0)
        {
            _model.AtMost($"in_time_{name}", mostLate + grace - duration,
                [.. free.Times(1), .. due.Times(-1 - Network.Tolerance), new(mostLate, link.Taken)]);
        }

        return link;
    }

    /// <summary>Each escort and link carries the sum of an amount over its charger's day so far, such as the energy spent.</summary>
    private void AddRunningTotal(
        string name, double limit, Func<Leg, double> ofEscort, Func<Link, double> ofLink, Func<Leg, double> leastAfterEscort)
    {
        Dictionary<Leg, Variable> beforeEscort = _escorts.ToDictionary(leg => leg, leg =>
            _model.Carried($"{name}_y_{leg.Name}", leg.Escorted!, limit - ofEscort(leg) - leastAfterEscort(leg)));
        Dictionary<Link, Variable> beforeLink = Links.Where(link => link.From is not null).ToDictionary(link => link, link =>
            _model.Carried($"{name}_z_{link.Name}", link.Taken, limit - ofLink(link)));
        AddBalances(
            name,
            leg => [new(1, beforeEscort[leg])],
            leg => [new(ofEscort(leg), leg.Escorted!)],
            link => link.From is null ? [] : [new(1, beforeLink[link])],
            link => [new(ofLink(link), link.Taken)]);
    }

    /// <summary>At each end of an escort, what comes in and what was added on the way there is what goes on.</summary>
    private void AddBalances(
        string name, Func<Leg, Term[]> onEscort, Func<Leg, Term[]> addedByEscort, Func<Link, Term[]> onLink, Func<Link, Term[]> addedByLink)
    {
        ILookup<LegEnd?, Link> into = Links.ToLookup(link => link.To), outOf = Links.ToLookup(link => link.From);
        foreach (IGrouping<LegEnd, Leg> legs in _escorts.GroupBy(leg => leg.Start))
        {
            _model.Exactly($"{name}_start_{legs.Key}", 0, [
                .. into[legs.Key].SelectMany(onLink),
                .. into[legs.Key].SelectMany(addedByLink),
                .. legs.SelectMany(onEscort).Select(term => -term)]);
        }

        foreach (IGrouping<LegEnd, Leg> legs in _escorts.GroupBy(leg => leg.End))
        {
            _model.Exactly($"{name}_end_{legs.Key}", 0, [
                .. legs.SelectMany(onEscort),
                .. legs.SelectMany(addedByEscort),
                .. outOf[legs.Key].SelectMany(onLink).Select(term => -term)]);
        }
    }
}
