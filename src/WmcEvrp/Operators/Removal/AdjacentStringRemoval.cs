using WmcEvrp.Search;
using static WmcEvrp.Operators.StringRemovalParameters;

namespace WmcEvrp.Operators;

/// <summary>
/// Removes a run of stops from each of a few routes around one site, which leaves slack in both space and capacity (Christiaens and
/// Vanden Berghe 2020). Half of the runs keep some stops in their middle. A <see cref="TailExchange"/> may go first.
/// </summary>
internal sealed class AdjacentStringRemoval : IRouteOperator
{
    private readonly int[] _ruined = new int[4 * (int)MeanRemoved];
    private double? _tailExchangeChance;
    private double? _largeDemandChance;

    public string Name => "adjacent-string-removal";

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        _tailExchangeChance ??= TailExchange.ChanceOn(editor.Instance);
        _largeDemandChance ??= LargeDemandStrings.ChanceOn(editor.Instance);
        bool isByLoad = _largeDemandChance > 0 && editor.Random.NextDouble() < _largeDemandChance;
        int seed = isByLoad ? LargeDemandStrings.DrawSeed(editor) : DrawSeed(editor);
        if (_tailExchangeChance > 0 && editor.Random.NextDouble() < _tailExchangeChance)
        {
            TailExchange.After(editor, seed);
        }

        double meanStops = (double)editor.Sites.Length / editor.VehiclesUsed;
        bool isLong = meanStops > MaxLength && editor.Random.NextDouble() * (1 + editor.VehiclesUsed) < LongStringOdds;
        double longest = Math.Min(isLong ? MaxLongLength : MaxLength, meanStops);
        int strings = isByLoad
            ? 2 + editor.Random.Next(2)
            : 1 + (int)(editor.Random.NextDouble() * ((4 * MeanRemoved / (1 + longest)) - 1));
        int count = 0;
        ReadOnlySpan<int> neighbours = editor.Neighbours(seed);
        for (int rank = -1; rank < neighbours.Length && count < strings; rank++)
        {
            int site = rank < 0 ? seed : neighbours[rank];
            int route = editor.RouteOf(site);

            // With very few routes, a second string of the same one takes the place of another route's.
            if (route >= 0 && (!IsRuined(route, count) || (editor.VehiclesUsed <= count && rank > 0)))
            {
                _ruined[count] = route;
                count++;
                if (isByLoad)
                {
                    LargeDemandStrings.Remove(editor, route, editor.PositionOf(site), editor.Demand(seed));
                }
                else
                {
                    RemoveString(editor, route, editor.PositionOf(site), longest);
                }
            }
        }
    }

    private int DrawSeed(RouteEditor editor)
    {
        int broken = editor.Random.NextDouble() < BrokenRouteChance ? editor.DrawBrokenRoute() : -1;
        if (broken >= 0)
        {
            ReadOnlySpan<int> stops = editor.Stops(broken);
            return stops[editor.Random.Next(stops.Length)];
        }

        int seed = editor.DrawSite();
        if (editor.Sites.Length < LeastSitesForTournament || _tailExchangeChance > 0)
        {
            return seed;
        }

        int other = editor.DrawSite();
        return ExcessLength(editor, other) > ExcessLength(editor, seed) ? other : seed;
    }

    /// <summary>How much longer a stop's two legs are than they could be. A route's first and last stop rank above all others.</summary>
    private static double ExcessLength(RouteEditor editor, int site)
    {
        ReadOnlySpan<int> stops = editor.Stops(editor.RouteOf(site));
        int position = editor.PositionOf(site);
        return position == 0 || position == stops.Length - 1
            ? double.PositiveInfinity
            : editor.Distance(stops[position - 1], site) + editor.Distance(site, stops[position + 1])
                - (2 * editor.Distance(site, editor.Neighbours(site)[0]));
    }

    private static void RemoveString(RouteEditor editor, int route, int position, double longest)
    {
        SearchRandom random = editor.Random;
        int stops = editor.Stops(route).Length;
        int removed = 1 + (int)(random.NextDouble() * Math.Min(stops, longest));
        int kept = 0;
        if (removed > 1 && removed < stops && random.NextDouble() < SplitChance)
        {
            kept = 1;
            while (removed + kept < stops && random.NextDouble() > GapEndChance)
            {
                kept++;
            }
        }

        int span = removed + kept;
        int earliest = Math.Max(0, position - span + 1);
        int start = earliest + random.Next(Math.Min(position, stops - span) - earliest + 1);
        int front = kept == 0 ? 0 : 1 + random.Next(removed - 1);
        editor.Remove(new Segment(route, start + front + kept, removed - front));
        if (front > 0)
        {
            editor.Remove(new Segment(route, start, front));
        }
    }

    private bool IsRuined(int route, int count)
    {
        for (int index = 0; index < count; index++)
        {
            if (_ruined[index] == route)
            {
                return true;
            }
        }

        return false;
    }
}
