using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Milp;

/// <summary>The whole MILP, as docs/exact.md writes it out, and the translation between its choices and plans.</summary>
internal sealed class PlanModel
{
    private readonly RouteModel _routes;

    public PlanModel(LinearModel model, RouteRules rules, CostCeiling ceiling)
    {
        Network network = rules.Network;
        _routes = new RouteModel(model, rules, ceiling);
        if (network.MostChargers > 0)
        {
            Links = new ChargerModel(model, network, _routes, new ClockModel(model, network, _routes), ceiling).Links;
        }
        else if (network.HasDeadlines)
        {
            _ = new ClockModel(model, network, _routes);
        }

        Choices = [
            .. _routes.Legs.Select(leg => leg.Driven),
            .. _routes.Legs.Select(leg => leg.Escorted).OfType<Variable>(),
            .. Links.Select(link => link.Taken)];
    }

    public IReadOnlyList<Leg> Legs => _routes.Legs;

    public IReadOnlyList<Link> Links { get; } = [];

    /// <summary>The binary variables that fix a plan.</summary>
    public Variable[] Choices { get; }

    /// <summary>The value of each of the <see cref="Choices"/> in a valid plan.</summary>
    public double[] ValuesOf(Plan plan)
    {
        int[][] places = [.. plan.Routes.Select(route => (int[])[0, .. route.Stops, 0])];
        HashSet<(int, int)> driven = [.. places.SelectMany(route => route.Zip(route.Skip(1)))], escorted = [];
        HashSet<(LegEnd?, LegEnd?)> taken = [];
        foreach (ChargerTour tour in plan.Chargers)
        {
            LegEnd? last = null;
            foreach (Escort escort in tour.Escorts)
            {
                int from = places[escort.Route][escort.Leg];
                int to = places[escort.Route][escort.Leg + 1];
                escorted.Add((from, to));
                taken.Add((last, LegEnd.Of(from, to)));
                last = LegEnd.Of(to, from);
            }

            taken.Add((last, null));
        }

        return [
            .. _routes.Legs.Select(leg => driven.Contains((leg.From, leg.To)) ? 1 : 0),
            .. _routes.Legs.Where(leg => leg.Escorted is not null).Select(leg => escorted.Contains((leg.From, leg.To)) ? 1 : 0),
            .. Links.Select(link => taken.Contains((link.From, link.To)) ? 1 : 0)];
    }

    /// <summary>A solution's plan. Escorts in a circle that no charger joins take no time and give nothing, and are left out.</summary>
    public Plan ToPlan(Func<Variable, bool> isChosen)
    {
        Leg[] driven = [.. _routes.Legs.Where(leg => isChosen(leg.Driven))];
        var routes = new List<VehicleRoute>();
        var escorts = new Dictionary<LegEnd, (Escort Name, LegEnd End)>();
        foreach (Leg first in driven.Where(leg => leg.From == 0))
        {
            var stops = new List<int>();
            for (Leg leg = first; ; leg = driven.First(next => next.From == stops[^1]))
            {
                escorts[leg.Start] = (new Escort(routes.Count, stops.Count), leg.End);
                if (leg.To == 0)
                {
                    break;
                }

                stops.Add(leg.To);
            }

            routes.Add(new VehicleRoute { Stops = stops });
        }

        Link[] taken = [.. Links.Where(link => isChosen(link.Taken))];
        return new Plan { Routes = routes, Chargers = [.. taken.Where(link => link.From is null).Select(TourFrom)] };

        ChargerTour TourFrom(Link link)
        {
            var tour = new List<Escort>();
            while (link.To is { } start && escorts.TryGetValue(start, out (Escort Name, LegEnd End) escort))
            {
                tour.Add(escort.Name);
                link = taken.First(next => next.From == escort.End);
            }

            return new ChargerTour { Escorts = tour };
        }
    }
}
