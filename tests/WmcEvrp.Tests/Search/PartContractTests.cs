using WmcEvrp.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

/// <summary>What the docs promise a part, and what they ask of it.</summary>
public class PartContractTests
{
    [Test]
    public void ThereIsAnEmptyRouteWheneverTheInstanceHasAVehicleLeft(
        [Values(OperatorKind.Move, OperatorKind.Improvement)] OperatorKind kind, [Values(null, 12)] int? available, [Values] bool swaps)
    {
        Instance instance = Thirty with { Vehicle = Thirty.Vehicle with { Available = available } };
        int beyondTheRound = 0;
        LnsSolver solver = new LnsSolverBuilder().AddOperator(() => new FakeOperator("open", kind, Open)).Build();

        AssertValid(instance, solver.Solve(instance, new() { Iterations = 3000 }).Plan);
        Assert.That(beyondTheRound, Is.Positive);

        void Open(RouteEditor editor)
        {
            int site = editor.DrawSite();
            if (!swaps)
            {
                editor.Remove(site);
            }

            int route = editor.EmptyRoute;
            Assert.That(route >= 0, Is.EqualTo(editor.VehiclesUsed < (available ?? 30)));
            if (route >= 0 && swaps)
            {
                (Segment stop, Segment alone) = (new(editor.RouteOf(site), editor.PositionOf(site), 1), new(route, 0, 0));
                beyondTheRound += double.IsInfinity(editor.SwapCost(stop, alone).Routing) ? 1 : 0;
                editor.Swap(stop, alone);
            }
            else if (!swaps)
            {
                Insertion place = route >= 0 ? editor.BestInsertionOn(site, route) : editor.BestInsertion(site);
                beyondTheRound += double.IsInfinity(place.Cost) ? 1 : 0;
                editor.Insert(site, place.Route, place.Position);
            }
        }
    }

    [Test]
    public void AnAcceptanceThatReturnsNaNIsNamed([Values] Preset preset)
    {
        LnsSolver solver = new LnsSolverBuilder(preset).UseAcceptance(() => new FakeAcceptance(_ => double.NaN)).Build();

        SearchException fault = Assert.Throws<SearchException>(() => solver.Solve(Thirty, new() { Iterations = 100 }))!;

        Assert.That(fault.Message, Does.StartWith("'FakeAcceptance' failed: Its threshold is NaN."));
        AssertValid(Thirty, fault.Result.Plan);
    }
}
