using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// The labels at each node of one route, from its start or from its end, worked out when first asked for. After an edit, those before
/// it still hold. A route under edit also borrows what it has in common with its original.
/// </summary>
internal sealed class RouteLabels(Problem problem, LabelExtension extension)
{
    // All of these count from the end at which the labels start.
    private readonly List<LabelSet> _sets = [];
    private readonly List<bool> _isKnown = [];
    private readonly List<int> _nodes = [];
    private Vehicle? _vehicle;
    private RouteLabels? _original;
    private int _borrowed;

    /// <summary>The number of first nodes that the last change left alone.</summary>
    public int Unchanged { get; private set; }

    /// <summary>Takes up a route's nodes, and the labels of the route that it was copied from, if any.</summary>
    public void Follow(Vehicle vehicle, ReadOnlySpan<int> nodes, RouteLabels? original)
    {
        Unchanged = NodesInCommon(vehicle, nodes);
        _vehicle = vehicle;
        _nodes.RemoveRange(Unchanged, _nodes.Count - Unchanged);
        _isKnown.RemoveRange(Unchanged, _isKnown.Count - Unchanged);
        for (int node = Unchanged; node < nodes.Length; node++)
        {
            _nodes.Add(NodeOf(nodes, node));
            _isKnown.Add(false);
        }

        while (_sets.Count < nodes.Length)
        {
            _sets.Add(new LabelSet());
        }

        _original = original;
        _borrowed = original?.NodesInCommon(vehicle, nodes) ?? 0;
        Unchanged = Math.Max(Unchanged, _borrowed);
    }

    /// <summary>The labels that leave a node, in their direction.</summary>
    public LabelSet At(int node)
    {
        int known = node;
        while (known >= _borrowed && known > 0 && !_isKnown[known])
        {
            known--;
        }

        LabelSet labels = known < _borrowed ? _original!.At(known) : known > 0 ? _sets[known] : Start();
        for (int next = known + 1; next <= node; next++)
        {
            extension.Use(_vehicle!);
            var leg = new LabelLeg(_nodes[next - 1], _nodes[next]) { BarsStations = _nodes[next - 1] == problem.Roads.OpenEnd };
            extension.Cross(labels.Labels, leg, _sets[next]);
            labels = _sets[next];
            _isKnown[next] = true;
        }

        return labels;
    }

    private LabelSet Start()
    {
        Vehicle vehicle = _vehicle!;
        _sets[0].Start(extension.IsBackward
            ? ChargeLabel.AtStart(-Math.Min(vehicle.LatestEnd, StationParameters.EndlessDay), 0)
            : ChargeLabel.AtStart(vehicle.Opens, vehicle.InitialUse));
        return _sets[0];
    }

    private int NodeOf(ReadOnlySpan<int> nodes, int index) => extension.IsBackward ? nodes[^(index + 1)] : nodes[index];

    private int NodesInCommon(Vehicle vehicle, ReadOnlySpan<int> nodes)
    {
        int most = vehicle == _vehicle ? Math.Min(nodes.Length, _nodes.Count) : 0;
        int count = 0;
        while (count < most && _nodes[count] == NodeOf(nodes, count))
        {
            count++;
        }

        return count;
    }
}
