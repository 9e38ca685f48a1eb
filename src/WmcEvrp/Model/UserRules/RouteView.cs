namespace WmcEvrp.Search;

/// <summary>A route as an <see cref="IRouteRule"/> sees it. Its times and length are worked out only if they are read.</summary>
/// <remarks>
/// Stations are placed after the stops, so a search that has any to place refuses a rule that reads the times or the length.
/// </remarks>
public readonly ref struct RouteView
{
    private readonly RouteDrive _drive;

    internal RouteView(RouteDrive drive, int type, ReadOnlySpan<int> stops)
    {
        _drive = drive;
        Type = type;
        Stops = stops;
    }

    /// <summary>The instance being solved.</summary>
    public Instance Instance => _drive.Instance;

    /// <summary>An index into <see cref="Instance.Vehicles"/>.</summary>
    public int Type { get; }

    /// <summary>The stops in driving order, without depots and stations. Only a vehicle that is under way can have none.</summary>
    public ReadOnlySpan<int> Stops { get; }

    /// <summary>The distance driven.</summary>
    public double Length => _drive.LengthOf(Type, Stops);

    /// <summary>When the vehicle leaves.</summary>
    public double Departure => Timed.Departure;

    /// <summary>When it arrives at each of <see cref="Stops"/>.</summary>
    public ReadOnlySpan<double> Arrivals => Timed.Arrivals.AsSpan(0, Stops.Length);

    /// <summary>When service starts at each of <see cref="Stops"/>, after any wait.</summary>
    public ReadOnlySpan<double> Starts => Timed.Starts.AsSpan(0, Stops.Length);

    /// <summary>When the route ends.</summary>
    public double End => Timed.End;

    private RouteDrive Timed => _drive.Timed(Type, Stops);
}
