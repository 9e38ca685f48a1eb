using WmcEvrp;
using WmcEvrp.Search;

namespace CustomOperator;

/// <summary>What unit tests of the parts would assert.</summary>
internal static class PartChecks
{
    public static bool Pass(Instance instance)
    {
        var search = new TestSearch(instance, new Plan { Routes = [new() { Stops = [1, 2] }, new() { Stops = [3] }] });
        search.Apply(new FarthestFirstInsertion());
        bool hasInsertedAll = search.Editor.Removed.IsEmpty;
        bool servesAll = search.Keep().Routes.Sum(route => route.Stops.Count) == instance.Sites.Count - 1;

        string[] findings =
        [
            .. PartContract.CheckOperator(() => new NeighbourSwap(), instance),
            .. PartContract.CheckAcceptance(() => new ThresholdAcceptance()),
        ];
        Array.ForEach(findings, Console.WriteLine);
        return hasInsertedAll && servesAll && findings.Length == 0;
    }
}
