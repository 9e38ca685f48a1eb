using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A user's rule that is priced one leg at a time: from that leg's figures if it keeps any, and otherwise by measuring the whole route.
/// </summary>
internal sealed class LegPricedRule : AdaptedRule
{
    /// <summary>After this many prices that were the same on a second leg, one leg's price stands for its whole route.</summary>
    private const int AgreementsNeeded = 64;

    /// <summary>From then on, one price in this many is still compared with a second leg's.</summary>
    private const int ComparedOneIn = 64;

    private readonly IPricedByLeg? _fast;

    // A route's version is new after each edit, and comes back with an undo.
    private readonly int _version;
    private readonly Notes[] _notes;
    private double _versions;
    private int[] _stops = [];
    private long _agreements;
    private long _prices;
    private bool _dependsOnOrder;

    public LegPricedRule(SearchState state, UserRule rule, MeasureScale scale)
        : base(state, rule, scale)
    {
        _fast = rule.Rule as IPricedByLeg;
        _dependsOnOrder = _fast is not null;
        _version = Routes.Columns.AddFigure();
        _notes = new Notes[Problem.RouteSlots];
    }

    public override InsertionPricing Pricing => InsertionPricing.ByLeg;

    public override bool Estimates => true;

    /// <summary>The last of these rules prices the scan's places for them all.</summary>
    public LazyLegPrices? Prices { get; set; }

    /// <summary>Whether a stop has so far cost the same on every leg of a route.</summary>
    public bool IgnoresOrder => !_dependsOnOrder && _agreements >= AgreementsNeeded;

    public override void PriceLegs(int site, InsertionPlaces places) => Prices?.Add(site, places);

    /// <summary>What an insertion on a route in use would add to the search's cost.</summary>
    public double PriceAt(RouteState route, int site, int leg)
    {
        double violation = MeasureWith(route, site, leg);
        double added = violation - ViolationOf(route);
        if (added == 0)
        {
            return 0;
        }

        if (!_dependsOnOrder && route.Count > 0 && (++_prices % ComparedOneIn == 0 || _agreements < AgreementsNeeded))
        {
            int otherLeg = (int)((leg + 1 + (_agreements++ % route.Count)) % (route.Count + 1));
            _dependsOnOrder = Math.Abs(MeasureWhole(route, site, otherLeg) - violation) > Parameters.RoundingShare * violation;
        }

        Compare(without: ViolationOf(route), with: violation);
        return Penalty.CostOf(Violation + added) - Cost;
    }

    protected override double AddedViolation(RouteState route, in Visit visit) =>
        (route.IsUsed ? MeasureWith(route, visit.Site, visit.Leg) : Measure(route.Vehicle, [visit.Site])) - ViolationOf(route);

    protected override double Rebuild(RouteState route)
    {
        route.Figures[_version] = ++_versions;
        return route.IsUsed ? Measure(route.Vehicle, route.Stops) : 0;
    }

    protected override double AfterInsertion(RouteState route, int position, int site)
    {
        // A fast form's word is not taken for the route itself.
        ref Notes notes = ref _notes[route.Slot];
        if (_fast is not null || !notes.AreFor(route.Figures[_version], site, position))
        {
            return Rebuild(route);
        }

        route.Figures[_version] = ++_versions;
        return notes.Violation;
    }

    protected override double AfterRemoval(RouteState route, int position, ReadOnlySpan<int> sites)
    {
        double violation = Rebuild(route);
        Compare(without: violation, with: ViolationOf(route));
        return violation;
    }

    private double MeasureWith(RouteState route, int site, int leg)
    {
        ref Notes notes = ref _notes[route.Slot];
        if (!notes.AreFor(route.Figures[_version], site, leg))
        {
            notes.Violation = _fast is null ? MeasureWhole(route, site, leg) : MeasureFast(route, site, leg, ref notes);
            notes.Version = route.Figures[_version];
            notes.Site = site;
            notes.Leg = leg;
        }

        return notes.Violation;
    }

    private double MeasureWhole(RouteState route, int site, int leg)
    {
        ReadOnlySpan<int> stops = route.Stops;
        if (_stops.Length <= stops.Length)
        {
            _stops = new int[2 * (stops.Length + 1)];
        }

        Span<int> longer = _stops.AsSpan(0, stops.Length + 1);
        stops[..leg].CopyTo(longer);
        longer[leg] = site;
        stops[leg..].CopyTo(longer[(leg + 1)..]);
        return Rule.Measure(Drive.View(route.Vehicle, longer));
    }

    private double MeasureFast(RouteState route, int site, int leg, ref Notes notes)
    {
        Visit visit = InsertionFinder.VisitOf(Problem.Roads, route, site, leg);
        var insertion = new LegInsertion
        {
            Site = site,
            Detour = visit.Detour,
            DurationThere = Problem.Roads.Duration(route.Nodes[leg], site, visit.There),
            DurationOnward = Problem.Roads.Duration(site, route.Nodes[leg + 1], visit.Onward),
        };
        try
        {
            int length = (route.Count + 1) * Rule.FigureCount;
            if (notes.Figures is null || notes.Version != route.Figures[_version])
            {
                notes.Figures = notes.Figures?.Length >= length ? notes.Figures : new double[2 * length];
                _fast!.Summarize(Drive.View(route.Vehicle, route.Stops), notes.Figures.AsSpan(0, length));
            }

            return Rule.Checked(_fast!.MeasureWith(notes.Figures.AsSpan(leg * Rule.FigureCount, Rule.FigureCount), insertion));
        }
        catch (Exception error) when (RuleFault.Wraps(error))
        {
            throw new RuleFault(Rule.Name, error);
        }
    }

    /// <summary>For one version of a route: its legs' figures, and the last insertion that was priced, which often follows.</summary>
    private struct Notes
    {
        public double Version;
        public double[]? Figures;
        public int Site;
        public int Leg;
        public double Violation;

        public readonly bool AreFor(double version, int site, int leg) => Version == version && Site == site && Leg == leg;
    }
}
