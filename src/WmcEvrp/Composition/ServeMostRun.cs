namespace WmcEvrp;

/// <summary>
/// A solve that serves as many required stops as it can. It searches a copy of the instance in which each of them has a skip cost above
/// the cost of any plan, and reports what it finds in the real instance's terms.
/// </summary>
internal sealed class ServeMostRun(Instance instance, SolveOptions options, Func<Instance, SolveOptions, SolveResult> solve)
{
    /// <summary>Gives more than the solver's own rules add to a plan's cost.</summary>
    public Func<double> HighRuleCost { get; init; } = () => 0;

    public SolveResult Run()
    {
        instance.Validate();
        options.Validate();
        Plan? start = options.Start is { } given ? Checked(given) : null;
        if (start is { IsFeasible: true } || !Enumerable.Range(0, instance.Sites.Count).Any(instance.IsRequired))
        {
            return solve(instance, options with { ServeMost = false });
        }

        double price = PlanCostBound.Of(instance, HighRuleCost());
        SolveOptions priced = options with
        {
            ServeMost = false,

            // A plan that leaves out a required stop is never good enough.
            TargetCost = options.TargetCost is { } target ? Math.Min(target, Math.BitDecrement(price)) : null,
            Progress = options.Progress is { } progress ? new TrueProgress(progress, price, Completed) : null,
        };
        try
        {
            return InTrueTerms(solve(AllOptional(price), priced));
        }
        catch (SearchException fault)
        {
            throw new SearchException(fault.Part, InTrueTerms(fault.Result), fault.InnerException!);
        }
    }

    /// <summary>A shipment is two stops, and so has twice the price.</summary>
    private Instance AllOptional(double price)
    {
        double twice = Math.Min(2 * price, FieldFault.LargestFigure);
        return instance with
        {
            Sites = [.. instance.Sites.Select((site, index) => IsRequiredAlone(index) ? site with { SkipCost = price } : site)],
            Shipments = [.. instance.Shipments.Select(shipment => shipment with { SkipCost = shipment.SkipCost ?? twice })],
        };

        bool IsRequiredAlone(int site) => instance.IsRequired(site) && instance.ShipmentAt(site) is null;
    }

    /// <summary>What the solver's own rules said is kept, except where it speaks of a required stop's price.</summary>
    private Plan Completed(Plan plan) => PlanChecker.Complete(instance, new Plan
    {
        Status = PlanStatus.Partial,
        Routes = plan.Routes,
        Chargers = plan.Chargers,
        RuleCosts = plan.RuleCosts,
        Skipped = [.. plan.Skipped.Where(stop => stop.Rule == Rule.Custom || !instance.IsRequired(stop.Site))],
    });

    private Plan Checked(Plan start)
    {
        try
        {
            return Completed(new Plan { Routes = start.Routes, Chargers = start.Chargers });
        }
        catch (InputException fault)
        {
            throw new InputException("starting plan", fault.Cause, fault);
        }
    }

    private SolveResult InTrueTerms(SolveResult result) => result.Plan.IsFeasible ? result with { Plan = Completed(result.Plan) } : result;

    /// <summary>Splits each cost into the stops left out and the rest, which is less than the price of one.</summary>
    private sealed class TrueProgress(IProgress<SolveProgress> listener, double price, Func<Plan, Plan> inTrueTerms)
        : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            int unserved = (int)(value.Cost / price);
            listener.Report(value with { Cost = value.Cost - (unserved * price), Unserved = unserved, PlanSource = TruePlan });

            Plan TruePlan() => value.GetPlan() is var plan && plan.IsFeasible ? inTrueTerms(plan) : plan;
        }
    }
}
