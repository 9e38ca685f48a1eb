namespace WmcEvrp.Compact;

/// <summary>Sums over routes. Whether a rule is kept is read from the counts, which no rounding error can reach.</summary>
internal struct RouteTotals
{
    public double Distance;
    public double Overload;
    public double Lateness;
    public int Routes;
    public int OverloadedRoutes;
    public int LateRoutes;
    public int MissingRoads;

    public readonly bool KeepsRules => (OverloadedRoutes | LateRoutes | MissingRoads) == 0;

    /// <summary>Adds a route's share, or with a sign of -1 takes it away.</summary>
    public void Count(Problem problem, RouteState route, int sign)
    {
        if (route.Count == 0)
        {
            return;
        }

        double overload = problem.Overload(route.Load);
        Routes += sign;
        Distance += sign * route.Distance;
        Overload += sign * overload;
        OverloadedRoutes += overload > 0 ? sign : 0;
        if (problem.HasWindows || problem.Roads.HasMatrix)
        {
            Timetable times = route.Timetable;
            Lateness += sign * times.Lateness;
            LateRoutes += times.Lateness > 0 ? sign : 0;
            MissingRoads += sign * times.MissingRoads;
        }
    }

    public void DropRoundingErrors()
    {
        Overload = OverloadedRoutes == 0 ? 0 : Overload;
        Lateness = LateRoutes == 0 ? 0 : Lateness;
    }
}
