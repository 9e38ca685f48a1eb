using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Puts each site where its route stays within its battery, opening a new route if need be.</summary>
internal sealed class ChargeInsertion : OneByOneInsertion
{
    public const string Key = "charge-insertion";

    public override string Name => Key;

    protected override Insertion Place(RouteEditor editor, int site)
    {
        Insertion best = Insertion.None;
        foreach (int route in editor.NearbyRoutes(site))
        {
            Insertion place = editor.BestInsertionOn(site, route);
            ReadOnlySpan<int> stops = editor.Stops(route);
            double detour = Removals.Detour(editor, Removals.At(stops, place.Position - 1), site, Removals.At(stops, place.Position));
            if (!place.BreaksRules && place.Cost < best.Cost && editor.Deficit(route, detour) == 0)
            {
                best = place;
            }
        }

        return best;
    }
}
