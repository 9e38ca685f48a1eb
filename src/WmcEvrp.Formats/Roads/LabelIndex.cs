namespace WmcEvrp.Formats.Roads;

/// <summary>Finds a label among many: as it is spelled, or else by <see cref="LabelColumn.Key"/>.</summary>
internal sealed class LabelIndex(IReadOnlyList<string> labels)
{
    private readonly ILookup<string, int> _exact = Enumerable.Range(0, labels.Count).ToLookup(index => labels[index]);
    private readonly ILookup<string, int> _loose = Enumerable.Range(0, labels.Count).ToLookup(index => LabelColumn.Key(labels[index]));

    public int Count => labels.Count;

    /// <summary>The positions of the label. An empty one has none.</summary>
    public IEnumerable<int> Find(string label) =>
        label.Length == 0 ? [] : _exact.Contains(label) ? _exact[label] : _loose[LabelColumn.Key(label)];
}
