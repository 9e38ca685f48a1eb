using static WmcEvrp.Search.SheddingParameters;

namespace WmcEvrp.Search;

/// <summary>While routes are shed, leads removals to the absent stops, and offers those to each insertion.</summary>
internal sealed class AbsenceMoves(OptionalStops absences, RouteEditor editor) : DriverMoves
{
    public override void BeginMove(bool guesses)
    {
        ReadOnlySpan<int> absent = absences.Skipped;
        absences.Centre = !absent.IsEmpty && editor.Random.NextDouble() < NearAbsentChance ? absent[editor.Random.Next(absent.Length)] : 0;
    }

    public override void AfterRemoval()
    {
        ReadOnlySpan<int> absent = absences.Skipped;
        Offer(absences.Centre);
        for (int picks = absent.IsEmpty ? 0 : MostOffered; picks > 0; picks--)
        {
            Offer(absent[editor.Random.Next(absent.Length)]);
        }
    }

    private void Offer(int site)
    {
        if (site != 0 && absences.IsLeftOut(site))
        {
            editor.Offer(site);
        }
    }
}
