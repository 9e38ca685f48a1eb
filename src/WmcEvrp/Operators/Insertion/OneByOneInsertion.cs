using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>An insertion that takes the removed sites in a random order, and leaves only the choice of place open.</summary>
internal abstract class OneByOneInsertion : IRouteOperator
{
    public abstract string Name { get; }

    public OperatorKind Kind => OperatorKind.Insertion;

    public void Apply(RouteEditor editor)
    {
        while (!editor.Removed.IsEmpty && !editor.IsRejected)
        {
            int site = editor.Removed[editor.Random.Next(editor.Removed.Length)];
            Insertion place = Place(editor, site);
            if (place.Route < 0)
            {
                place = editor.EmptyRoute >= 0 ? editor.BestInsertionOn(site, editor.EmptyRoute) : Insertion.None;
                place = double.IsFinite(place.Cost) ? place : editor.BestInsertion(site);
            }

            editor.Insert(site, place.Route, place.Position);
        }
    }

    /// <summary>Where the site goes. With no place it gets a new route, or the cheapest place where no vehicle is left.</summary>
    protected abstract Insertion Place(RouteEditor editor, int site);

    /// <summary>The place on the first used route that takes the site within the rules. The routes are tried in a cycle.</summary>
    protected static Insertion FirstFit(RouteEditor editor, int site, int firstRoute, bool atEnd)
    {
        for (int step = 0; step < editor.RouteCount; step++)
        {
            int route = (firstRoute + step) % editor.RouteCount;
            int stops = editor.Stops(route).Length;
            if (stops == 0)
            {
                continue;
            }

            Insertion place = atEnd ? editor.InsertionAt(site, route, stops) : editor.BestInsertionOn(site, route);
            if (!place.BreaksRules)
            {
                return place;
            }
        }

        return Insertion.None;
    }
}
