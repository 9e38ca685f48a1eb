using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Milp;

/// <summary>The MILP's times. They are equations, not bounds, because a vehicle never waits for a charger.</summary>
internal sealed class ClockModel
{
    private readonly LinearModel _model;
    private readonly Network _network;
    private readonly Dictionary<LegEnd, Moment> _arrivals = [];
    private readonly Moment[] _departures;

    public ClockModel(LinearModel model, Network network, RouteModel routes)
    {
        _model = model;
        _network = network;
        double longestDay = Math.Max(0, network.Earliest.Max()) + network.Service.Sum() + routes.Into.Sum(legs => legs.Max(Duration));
        Horizon = Math.Min(network.Latest[0], Network.WithTolerance(longestDay));
        _departures = [new Moment(null, 0, 0), .. routes.Sites.Select(site =>
            AddMoment($"depart_{site}", Opening(site) + network.Service[site], Closing(site) + network.Service[site]))];
        Dictionary<Leg, Variable> leaving = routes.Legs.Where(leg => leg.From != 0).ToDictionary(leg => leg, leg =>
            model.Carried($"time_{leg.Name}", leg.Driven, Math.Min(_departures[leg.From].Latest, Closing(leg.To) - Duration(leg))));
        foreach (IGrouping<LegEnd, Leg> legs in routes.Legs.GroupBy(leg => leg.End))
        {
            Moment arrival = AddMoment($"arrive_{legs.Key}", 0, Closing(legs.Key.Place));
            _arrivals[legs.Key] = arrival with { Earliest = legs.Min(leg => _departures[leg.From].Earliest + Duration(leg)) };
            model.Exactly($"arrival_{legs.Key}", 0, [
                .. arrival.Times(-1),
                .. legs.Select(leg => new Term(Duration(leg), leg.Driven)),
                .. legs.Where(leaving.ContainsKey).Select(leg => new Term(1, leaving[leg]))]);
        }

        foreach (int site in routes.Sites.Where(routes.Into.Contains))
        {
            model.Exactly($"departure_{site}", 0, [
                .. _departures[site].Times(-1),
                .. routes.OutOf[site].Select(leg => new Term(1, leaving[leg]))]);
            AddStay(site);
        }
    }

    /// <summary>A time by which every vehicle is home.</summary>
    public double Horizon { get; }

    public Moment Arrival(LegEnd end) => _arrivals[end];

    public Moment Departure(LegEnd start) => _departures[start.Place];

    private double Duration(Leg leg) => _network.Duration[leg.From][leg.To];

    private double Opening(int place) => Math.Max(0, _network.Earliest[place]);

    private double Closing(int place) => Math.Min(_network.Latest[place], Horizon);

    /// <summary>
    /// Where the window is empty, the rows on the legs rule the moment out, so its variable keeps bounds that solvers accept.
    /// </summary>
    private Moment AddMoment(string name, double earliest, double latest) =>
        new(_model.Continuous(name, earliest, Math.Max(earliest, latest)), earliest, latest);

    /// <summary>Service starts at the later of the arrival and the opening.</summary>
    private void AddStay(int site)
    {
        double opening = Opening(site);
        double service = _network.Service[site];
        Term[] stay = [.. _departures[site].Times(1), .. _arrivals[new LegEnd(site, site)].Times(-1)];
        if (opening == 0)
        {
            _model.Exactly($"stay_{site}", service, stay);
            return;
        }

        Variable waits = _model.Binary($"w_{site}");
        _model.AtLeast($"stay_{site}", service, stay);
        _model.AtMost($"no_wait_{site}", service, [.. stay, new(-opening, waits)]);
        _model.AtMost($"wait_{site}", Closing(site) + service, [.. _departures[site].Times(1), new(Closing(site) - opening, waits)]);
    }
}

/// <summary>A time in the day, and its range whenever its leg is driven. With no variable it is 0: the depot's opening.</summary>
internal readonly record struct Moment(Variable? Variable, double Earliest, double Latest)
{
    public Term[] Times(double coefficient) => Variable is null ? [] : [new(coefficient, Variable)];
}
