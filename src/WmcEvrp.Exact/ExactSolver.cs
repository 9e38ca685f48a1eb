using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Enumeration;
using WmcEvrp.Exact.Fleets;
using WmcEvrp.Exact.Milp;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact;

/// <summary>Proves the optimum, or gives the best plan and a lower bound. A solver is safe to share between threads.</summary>
public sealed class ExactSolver
{
    private readonly Action<Network, Proof, PlanFinder, Deadline> _method;

    private ExactSolver(int maxSites, Action<Network, Proof, PlanFinder, Deadline> method)
    {
        MaxSites = maxSites;
        _method = method;
    }

    /// <summary>Branch and bound over sets of routes, which is by far the faster method.</summary>
    /// <remarks>
    /// It refuses stations, pickups, shipments, ride limits and a choice of departure, <see cref="VehicleType.LatestDeparture"/>, by name.
    /// </remarks>
    public static ExactSolver Default { get; } =
        new(200, (network, proof, finder, deadline) => BranchAndBound.Run(network, proof, finder.CatchUp, deadline.Token));

    /// <summary>The mixed-integer linear program of <see cref="MilpExport"/>, solved by SCIP.</summary>
    /// <remarks>It models one depot and one type of vehicle and of charger, and refuses the other rules of a mixed fleet by name.</remarks>
    public static ExactSolver Milp { get; } = new(150, (network, proof, _, deadline) => ScipMethod.Run(network, proof, deadline));

    /// <summary>
    /// The most sites, beside the depot, that this solver models. A larger instance needs a time limit, and gets the search's plan with a
    /// simple bound. With the rules of a mixed fleet, the limit is 15 stops.
    /// </summary>
    public int MaxSites { get; }

    /// <summary>Works until there is a proof, the time is up or the caller cancels. Each of these returns what is known by then.</summary>
    /// <exception cref="InputException">
    /// The instance or an option is not valid, the instance has a rule that this solver cannot prove, or the sites exceed
    /// <see cref="MaxSites"/> with no time limit or no search.
    /// </exception>
    /// <exception cref="PlatformNotSupportedException">OR-Tools' native libraries cannot be loaded.</exception>
    public ExactResult Solve(Instance instance, ExactOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new ExactOptions();
        ArgumentNullException.ThrowIfNull(instance);
        instance.Validate();
        RequireRules(instance);
        if (options.Search?.RuleNames is [string rule, ..])
        {
            throw new InputException($"rule '{rule}'", "no exact method models a rule that was added to a solver. Search with it instead");
        }

        if (options.TimeLimit <= TimeSpan.Zero)
        {
            throw new InputException("option TimeLimit", "it must be above 0");
        }

        using var deadline = new Deadline(options.TimeLimit, cancellationToken);
        if (deadline.Limit is null || options.Search is null)
        {
            RequireSize(instance);
        }

        var proof = new Proof(instance, known => options.Progress?.Report(
            new ExactProgress { Elapsed = deadline.Elapsed, Cost = known.Best?.Cost, LowerBound = known.LowerBound }));
        if (options.Start is { } start && !proof.Offer(start))
        {
            PlanCheck check = PlanChecker.Check(instance, new Plan { Routes = start.Routes, Chargers = start.Chargers });
            throw new InputException("starting plan", $"it must keep every rule. {string.Join(' ', check.Violations.Take(10))}");
        }

        ExactStopReason reason = Prove(instance, proof, new PlanFinder(options.Search, instance, proof, deadline), deadline);
        return new ExactResult
        {
            Plan = proof.ToPlan(),
            StopReason = proof.IsComplete ? ExactStopReason.Proved
                : cancellationToken.IsCancellationRequested ? ExactStopReason.Canceled
                : reason,
            Elapsed = deadline.Elapsed,
        };
    }

    /// <summary>Refuses an instance with a rule that this solver cannot prove.</summary>
    internal void RequireRules(Instance instance)
    {
        FleetRules.RequireNoStations(instance);
        FleetRules.RequireFixedDepartures(instance);
        FleetRules.RequireDeliveriesOnly(instance);
        if (this == Milp)
        {
            FleetRules.RequireNone(instance);
        }
    }

    /// <summary>Refuses an instance that is too large to model.</summary>
    internal void RequireSize(Instance instance)
    {
        if (SizeFault(instance) is var (place, cause))
        {
            throw new InputException(place, $"{cause}. Search for a plan with 'wmcevrp solve' or LnsSolver instead");
        }
    }

    private (string Place, string Cause)? SizeFault(Instance instance)
    {
        bool isMixed = FleetRules.AreUsedBy(instance);
        (string Place, int Count, string What, int Limit)[] sizes =
        [
            ("sites", FleetNetwork.StopsOf(instance).Count(), isMixed ? "stops" : "sites", isMixed ? RouteSetSearch.MaxStops : MaxSites),
            ("vehicles", instance.Vehicles.Count, "types", RouteSetSearch.MaxTypes),
            ("chargers", instance.Chargers.Count, "types", RouteSetSearch.MaxTypes),
        ];
        (string? place, int count, string what, int limit) = Array.Find(sizes, size => size.Count > size.Limit);
        string rules = isMixed ? $" with {FleetRules.NamesIn(instance)}" : "";
        return place is null ? null : (place, $"{count} {what} are too many to model exactly{rules}; the limit is {limit}");
    }

    private void ProveUniform(Network network, Proof proof, PlanFinder finder, Deadline deadline)
    {
        proof.RaiseBound(BranchAndBound.FirstBound(network));
        if (!proof.IsComplete)
        {
            _method(network, proof, finder, deadline);
        }
    }

    private ExactStopReason Prove(Instance instance, Proof proof, PlanFinder finder, Deadline deadline)
    {
        bool isMixed = FleetRules.AreUsedBy(instance);
        if (instance.Sites.Count == 1 && !isMixed)
        {
            proof.Offer(new Plan());
            return ExactStopReason.Proved;
        }

        proof.RaiseBound(isMixed ? SimpleBound.OfMixedFleet(instance) : SimpleBound.Of(instance));
        if (SizeFault(instance) is not null)
        {
            finder.UseTheRest();
            return ExactStopReason.OutOfReach;
        }

        try
        {
            finder.FindFirst();
            deadline.Token.ThrowIfCancellationRequested();
            if (!isMixed)
            {
                ProveUniform(new Network(instance), proof, finder, deadline);
            }
            else if (!proof.IsComplete)
            {
                new RouteSetSearch(new FleetNetwork(instance), proof, finder.CatchUp, deadline.Token).Run();
            }
        }
        catch (OperationCanceledException) when (deadline.Token.IsCancellationRequested)
        {
            return ExactStopReason.TimeLimit;
        }
        catch (OutOfMemoryException)
        {
            // The tables are garbage by now, and the plan and the bound still hold.
            return ExactStopReason.OutOfReach;
        }

        if (deadline.IsOver)
        {
            return ExactStopReason.TimeLimit;
        }

        finder.UseTheRest();
        return ExactStopReason.OutOfReach;
    }
}
