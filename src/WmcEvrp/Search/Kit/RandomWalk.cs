namespace WmcEvrp.Search;

/// <summary>Leads a <see cref="TestSearch"/> through good routes and bad ones, for the checks of parts.</summary>
internal sealed class RandomWalk
{
    /// <summary>The most stops that one shake moves.</summary>
    private const int MostMoved = 5;

    /// <summary>One moved stop in this many goes to a random place, where it may break rules. The others go to their best.</summary>
    private const int RandomPlaceOneIn = 3;

    public RandomWalk(Instance instance, TestSearchOptions? options = null)
    {
        Search = new TestSearch(instance, new Plan(), options);
        foreach (int site in Search.State.Optional?.Skipped.ToArray() ?? [])
        {
            if (Search.State.Optional!.IsLeftOut(site))
            {
                Editor.Offer(site);
            }
        }

        // An operator is owed at least one stop, so none is left out.
        Search.State.Optional?.Optimism = double.PositiveInfinity;
        Keep(reinserts: true);
    }

    public TestSearch Search { get; }

    private RouteEditor Editor => Search.Editor;

    /// <summary>Moves a few stops, or only removes them.</summary>
    public void Shake(bool leavesRemoved)
    {
        Search.State.Optional?.Optimism = double.PositiveInfinity;
        for (int left = 1 + Editor.Random.Next(MostMoved); left > 0 && !Editor.Sites.IsEmpty; left--)
        {
            if (Editor.DrawSite() is var site && Editor.RouteOf(site) >= 0)
            {
                Editor.Remove(site);
            }
        }

        while (!leavesRemoved && Editor.Removed is [int site, ..])
        {
            int route = Editor.Random.Next(Editor.RouteCount);
            Insertion place = Editor.Random.Next(RandomPlaceOneIn) == 0 && Editor.TypeOf(route) >= 0
                ? new Insertion { Route = route, Position = Editor.Random.Next(Editor.Stops(route).Length + 1) }
                : Editor.BestInsertion(site);
            Editor.Insert(site, place.Route, place.Position);
        }

        if (!leavesRemoved)
        {
            Search.Keep();
        }
    }

    /// <summary>Keeps the changes, and returns the routes and tours as text.</summary>
    public string Keep(bool reinserts)
    {
        if (reinserts)
        {
            Reinsertion.AtCheapestPlaces(Editor);
        }

        PartContract.Require(Editor.Removed.IsEmpty, $"It left site {Editor.Removed.ToArray().FirstOrDefault()} on no route.");
        Plan plan = Search.Keep();
        return string.Join('|', plan.Routes.Select(route => string.Join(' ', route.Stops))
            .Concat(plan.Chargers.Select(tour => string.Join(' ', tour.Escorts))));
    }
}
