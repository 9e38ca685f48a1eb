namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>Finds the columns of what is collected: "pickup" for the main load, and "Cold pickup" for a named one.</summary>
internal static class PickupColumns
{
    private static readonly string[] _pickupWords =
        ("pickup pickups collect collection collections backhaul recogida recogidas coleta recolha collecte ramassage abholung"
        + " abholmenge").Split(' ');

    private static readonly string[] _markers = [.. _pickupWords, .. LoadColumns.Markers, "to"];

    /// <summary>Beside a column of pickups, these head the demand.</summary>
    private static readonly string[] _deliveryWords =
        "delivery deliveries deliver dropoff drop linehaul entrega entregas livraison lieferung".Split(' ');

    public static bool SaysPickup(Header header) => WordsOf(header).Exists(_pickupWords.Contains);

    /// <summary>The columns of pickups with their loads, where "" is the main one.</summary>
    /// <param name="layout">The headings, whose named demands are already claimed.</param>
    /// <param name="fleet">The loads that the vehicles have room for.</param>
    public static List<(string Name, int Column)> Find(Layout layout, Vocabulary fleet)
    {
        var demanded = Vocabulary.OfLoads();
        layout.Loads.ToList().ForEach(load => demanded.Add(load.Name));
        (string Name, int Column, bool IsGeneral)[] headings =
        [
            .. layout.Headers.Select((header, column) => (header, column))
                .Where(entry => SaysPickup(entry.header) && !layout.Uses(entry.column) && !LoadColumns.SaysOtherThings(entry.header))
                .Select(entry => (Load: LoadHeading.Of(WordsOf(entry.header), _markers), entry.column))
                .Select(entry => (entry.Load.Name, entry.column, entry.Load.IsOnlyUnit || entry.Load.Name is "weight" or "volume")),
        ];
        bool hasMain = layout.Has(SiteColumn.Pickup) || headings.Any(heading => heading.Name is "");
        var found = new List<(string Name, int Column)>();
        foreach ((string name, int column, bool isGeneral) in headings)
        {
            Header header = layout.Headers[column];
            bool isStated = !isGeneral && header.Text.AsSpan().ContainsAny(":([") && header.Units.Time is null;
            string? load = name is "" ? ""
                : demanded.Find(name) ?? (isGeneral && !hasMain ? "" : fleet.Find(name) ?? (isStated ? name : null));
            if (load is not null)
            {
                hasMain |= load is "";
                found.Add((load, column));
            }
        }

        return found;
    }

    /// <summary>Drops guessed columns that hold no amounts, and takes "Delivery" beside "Pickup" as the demand.</summary>
    public static void Settle(Layout layout, ColumnContents contents)
    {
        if (layout.Columns.TryGetValue(SiteColumn.Pickup, out int main) && !layout.IsNamed(SiteColumn.Pickup)
            && !layout.IsSettled(SiteColumn.Pickups) && contents[main].Most(CellForms.LoadList))
        {
            layout.Forget(SiteColumn.Pickup);
            layout.Take(SiteColumn.Pickups, main);
        }

        foreach (SiteColumn kind in layout.Pickups.Select(load => load.Kind).Append(SiteColumn.Pickup).ToList())
        {
            if (layout.Columns.TryGetValue(kind, out int column) && !layout.IsNamed(kind) && !contents[column].IsEmpty
                && !contents[column].Any(CellForms.Number | CellForms.Load))
            {
                layout.Forget(kind);
            }
        }

        if (layout.HasPickups && !layout.Has(SiteColumn.Demand) && !layout.IsSettled(SiteColumn.Demand)
            && Enumerable.Range(0, layout.Headers.Length).Where(IsDelivery).ToList() is [int only])
        {
            layout.Take(SiteColumn.Demand, only);
        }

        bool IsDelivery(int column) => !layout.Uses(column) && contents[column].Most(CellForms.Number | CellForms.Load)
            && LoadHeading.Of(WordsOf(layout.Headers[column]), [.. _deliveryWords, "to"]) is { IsMarked: true } heading
            && (heading.Name is "" || heading.IsOnlyUnit);
    }

    /// <summary>The heading's words, with "pick-up" and "drop off" as one.</summary>
    public static List<string> WordsOf(Header header) => header.HasAny("up", "ups", "off")
        ? Header.Words(string.Join(' ', header.AllWords).Replace("pick up", "pickup").Replace("drop off", "dropoff"))
        : header.AllWords;
}
