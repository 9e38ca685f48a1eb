namespace WmcEvrp.Compact;

/// <summary>
/// The times along one route. A late vehicle is put back to the end of the window and the difference is counted as lateness, so that one
/// delay is priced once and an insertion is priced in constant time (Nagata, Bräysy and Dullaert 2010).
/// </summary>
internal sealed class Timetable
{
    /// <summary>One entry for each node. The entry of a leg is that of the node that it leaves.</summary>
    public NodeTimes[] Nodes { get; private set; } = [];

    public double Lateness { get; private set; }

    public int MissingRoads { get; private set; }

    public void Fill(Problem problem, ReadOnlySpan<int> sites)
    {
        if (Nodes.Length < sites.Length)
        {
            Nodes = new NodeTimes[(2 * sites.Length) + 8];
        }

        (NodeTimes[] nodes, Roads roads) = (Nodes, problem.Roads);
        double clock = 0, lateness = 0;
        int missing = 0;
        for (int leg = 0; leg < sites.Length - 1; leg++)
        {
            ref NodeTimes node = ref nodes[leg];
            int to = sites[leg + 1];
            (node.Departure, node.LatenessBefore) = (clock, lateness);
            node.Distance = roads.Distance(sites[leg], to);
            node.Duration = roads.Duration(sites[leg], to, node.Distance);
            missing += node.Distance >= roads.Far ? 1 : 0;
            clock = Serve(problem, to, clock + node.Duration, ref lateness);
        }

        (Lateness, MissingRoads) = (lateness, missing);
        if (problem.HasWindows)
        {
            FillDeadlines(problem, sites);
        }
    }

    /// <summary>When a vehicle that reaches the site at <paramref name="arrival"/> leaves it.</summary>
    public static double Serve(Problem problem, int site, double arrival, ref double lateness)
    {
        double start = arrival > problem.Earliest[site] ? arrival : problem.Earliest[site];
        double late = Problem.Above(start - problem.Latest[site]);
        lateness += late;
        return start - late + problem.Service[site];
    }

    private void FillDeadlines(Problem problem, ReadOnlySpan<int> sites)
    {
        double deadline = problem.Latest[0], lateness = 0;
        for (int index = sites.Length - 1; index > 0; index--)
        {
            ref NodeTimes node = ref Nodes[index];
            if (index < sites.Length - 1)
            {
                int site = sites[index];
                deadline -= node.Duration + problem.Service[site];
                deadline = deadline < problem.Latest[site] ? deadline : problem.Latest[site];
                double late = Problem.Above(problem.Earliest[site] - deadline);
                (deadline, lateness) = (deadline + late, lateness + late);
            }

            (node.Deadline, node.LatenessAfter) = (deadline, lateness);
        }
    }
}

/// <summary>The times at one node of a route, and on the leg that leaves it.</summary>
internal struct NodeTimes
{
    public double Departure;
    public double Distance;
    public double Duration;

    /// <summary>The lateness up to and at this node.</summary>
    public double LatenessBefore;

    /// <summary>The last arrival that adds no lateness from here on.</summary>
    public double Deadline;

    /// <summary>The lateness from here on that no early arrival avoids.</summary>
    public double LatenessAfter;
}
