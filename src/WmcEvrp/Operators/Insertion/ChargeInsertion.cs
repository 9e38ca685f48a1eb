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
            double detour = Removals.Detour(editor, route, place.Position - 1, site, place.Position);
            if (!place.BreaksRules && place.Cost < best.Cost && editor.Deficit(route, detour) == 0)
            {
                best = place;
            }
        }

        return best;
    }
}
