namespace WmcEvrp.Formats.Roads.Services;

/// <summary>Finds each site among a reply's locations, which the service has moved onto the nearest roads.</summary>
internal static class LocationMatch
{
    /// <summary>A location that is farther than this from its site is likelier to be another place than a road beside it.</summary>
    public const double FarthestMoveKm = 2;

    /// <summary>A site leaves its turn only for a location that is this many times nearer, and nearer by a street's width.</summary>
    private const double ClearlyNearer = 2;
    private const double StreetWidthKm = 0.01;

    /// <summary>Each site's location, no two alike. There must be at least as many locations as sites.</summary>
    /// <param name="sites">The sites.</param>
    /// <param name="locations">The reply's locations.</param>
    /// <param name="turns">Each site's location if both are in one order, or null where their numbers differ.</param>
    public static int[] Find(Positions sites, Positions locations, int[]? turns)
    {
        int[] matches = new int[sites.Count];
        bool[] isTaken = new bool[locations.Count];
        bool[] noneTaken = new bool[locations.Count];
        var displaced = new List<(int Site, double Gap)>();
        for (int site = 0; site < sites.Count; site++)
        {
            double own = turns is null ? double.PositiveInfinity : sites.Chord(site, locations, turns[site]);
            double nearest = own <= StreetWidthKm ? own : sites.Chord(site, locations, Nearest(site, noneTaken));
            if (double.IsFinite(own) && own <= (ClearlyNearer * nearest) + StreetWidthKm)
            {
                matches[site] = turns![site];
                isTaken[matches[site]] = true;
            }
            else
            {
                displaced.Add((site, nearest));
            }
        }

        // Those with the clearest claim choose first, so a site far from any road does not take its neighbour's location.
        foreach ((int site, _) in displaced.OrderBy(entry => entry.Gap))
        {
            matches[site] = Nearest(site, isTaken);
            isTaken[matches[site]] = true;
        }

        // Locations that fit no order are of other places, and a new order would only hide that.
        int far = FarSites(sites, locations, matches).Count;
        return turns is not null && (far * 2 >= sites.Count || far > FarSites(sites, locations, turns).Count) ? turns : matches;

        int Nearest(int site, bool[] taken)
        {
            int best = Array.IndexOf(taken, false);
            double bestGap = double.PositiveInfinity;
            for (int location = best; location < taken.Length; location++)
            {
                if (!taken[location] && sites.Chord(site, locations, location) is var gap && gap < bestGap)
                {
                    best = location;
                    bestGap = gap;
                }
            }

            return best;
        }
    }

    /// <summary>The sites whose locations are known and too far from them.</summary>
    public static List<int> FarSites(Positions sites, Positions locations, int[] matches) =>
        [.. Enumerable.Range(0, sites.Count)
            .Where(site => sites.Chord(site, locations, matches[site]) is > FarthestMoveKm and < double.PositiveInfinity)];
}
