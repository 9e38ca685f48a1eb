namespace WmcEvrp.Exact.Enumeration;

/// <summary>The sites of one route, with the distance and the excess of their best order.</summary>
internal readonly record struct Cluster(ulong Sites, double Distance, double Excess, double Load);
