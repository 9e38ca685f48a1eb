using WmcEvrp.Search;

namespace WmcEvrp.Tests.Search;

public class PartTests
{
    private const int Draws = 20_000;

    [Test]
    public void TheUniformSelectorFollowsTheWeightsAndLearnsNothing() =>
        Assert.That(Shares(new UniformSelector(), [1, 1, 2], Outcome.NewBest), Is.EqualTo(new[] { 0.25, 0.25, 0.5 }).Within(0.02));

    [TestCase(Outcome.Rejected, 0.5)]
    [TestCase(Outcome.Accepted, 1 / 1.1)]
    [TestCase(Outcome.Improved, 5 / 5.1)]
    [TestCase(Outcome.NewBest, 25 / 25.1)]
    public void TheAdaptiveSelectorFavoursWhatDoesWellAndStarvesNone(Outcome ofFirst, double share)
    {
        double[] shares = Shares(new AdaptiveSelector(reaction: 0.5), [1, 1], ofFirst);

        Assert.That(shares[0], Is.EqualTo(share).Within(0.01));
        Assert.That(shares[1], Is.Positive);
    }

    [Test]
    public void ImprovingOnlyAllowsTheCurrentCost() =>
        Assert.That(new ImprovingOnly().Threshold(new() { CurrentCost = 7, BestCost = 5 }, Workbench.RandomSource(1)), Is.EqualTo(7));

    [TestCase(0, 80)]
    [TestCase(0.5, 40)]
    [TestCase(0.75, 28.284)]
    [TestCase(0.97, 10.425)]
    public void AnnealingAcceptsARiseOfOneTemperatureOnceInE(double progress, double temperature)
    {
        (var annealing, SearchRandom random) = (new Annealing(8, 2), Workbench.RandomSource(1));
        var status = new SearchStatus { CurrentCost = 100, CostScale = 10, Progress = progress };
        annealing.Threshold(status with { Progress = 0.25 }, random);

        double[] rises = [.. Enumerable.Range(0, Draws).Select(_ => annealing.Threshold(status, random) - 100)];

        Assert.That(rises.Min(), Is.Not.Negative);
        Assert.That(rises.Count(rise => rise >= temperature) / (double)Draws, Is.EqualTo(1 / Math.E).Within(0.01));
    }

    [Test]
    public void LateAcceptanceLooksBackAndForgetsWithEachRound()
    {
        (var late, SearchRandom random) = (new LateAcceptance(2), Workbench.RandomSource(1));
        (int Round, double Cost)[] states = [(0, 10), (0, 8), (0, 6), (0, 7), (0, 9), (1, 3), (1, 2)];

        double[] thresholds = [.. states.Select(state => late.Threshold(new() { Round = state.Round, CurrentCost = state.Cost }, random))];

        Assert.That(thresholds, Is.EqualTo(new double[] { 10, 10, 10, 8, 9, 3, 3 }));
    }

    [Test]
    public void FiguresOutOfRangeAreRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new AdaptiveSelector(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new Annealing(1, 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new Annealing(double.NaN, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new LateAcceptance(0));
    }

    [Test]
    public void EveryAcceptanceAndSelectorCanBeGivenAsATypeAndImprovesAPlan([Range(0, 2)] int acceptance, [Values] bool isAdaptive)
    {
        var builder = new LnsSolverBuilder();
        _ = isAdaptive ? builder.UseSelector<AdaptiveSelector>() : builder.UseSelector<UniformSelector>();
        _ = acceptance switch
        {
            0 => builder.UseAcceptance<ImprovingOnly>(),
            1 => builder.UseAcceptance<LateAcceptance>(),
            _ => builder.UseAcceptance<Annealing>(),
        };

        Assert.That(Cost(5000), Is.LessThan(Cost(0)));

        double Cost(int iterations) => builder.Build().Solve(Cases.Thirty, new() { Iterations = iterations }).Plan.Cost!.Value;
    }

    [Test]
    public void TheSearchObeysAnAcceptanceOfYourOwn()
    {
        LnsSolver solver = new LnsSolverBuilder().UseRounds(false).UseAcceptance(() => new FakeAcceptance(_ => -1)).Build();

        Assert.That(Solve(solver, 500), Is.EqualTo(Solve(solver, 0)).And.Not.EqualTo(Solve(LnsSolver.Default, 500)));

        // Each round begins by covering the routes that are short, so the tours may differ with no move accepted.
        static string Solve(LnsSolver solver, int iterations) =>
            solver.Solve(Cases.Thirty, new() { Iterations = iterations }).Plan.Text().Split('/')[0];
    }

    [Test]
    public void ASelectorOfYourOwnGetsTheWeightsAndEachOutcome()
    {
        var lessons = new List<(int Choice, Outcome Outcome)>();
        LnsSolver solver = FakeOperator.EmptyBuilder()
            .AddOperator("string-removal", 2).AddOperator("random-removal", 3).AddOperator("greedy-insertion")
            .UseSelector(() => new FakeSelector(weights => Array.IndexOf(weights, 3), (choice, outcome) => lessons.Add((choice, outcome))))
            .Build();

        SolveResult result = solver.Solve(Cases.Thirty, new() { Iterations = 300 });

        Assert.That(result.Operators.Select(used => used.Calls), Is.EqualTo(new[] { 0, 300, 300 }));
        Assert.That(lessons.Select(lesson => lesson.Choice), Has.Exactly(300).Items.And.All.EqualTo(1));
        Assert.That(lessons.Count(lesson => lesson.Outcome == Outcome.NewBest), Is.Positive.And.EqualTo(result.Operators[1].NewBests));
    }

    /// <summary>How often each operator is chosen, where all moves but the first operator's are rejected.</summary>
    private static double[] Shares(IOperatorSelector selector, double[] weights, Outcome ofFirst)
    {
        (double[] shares, SearchRandom random) = (new double[weights.Length], Workbench.RandomSource(1));
        for (int draw = 0; draw < Draws; draw++)
        {
            int choice = selector.Choose(weights, random);
            selector.Learn(choice, choice == 0 ? ofFirst : Outcome.Rejected);
            shares[choice] += 1.0 / Draws;
        }

        return shares;
    }
}
