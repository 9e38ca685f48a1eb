using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;

namespace WmcEvrp.Formats.Shipments;

/// <summary>One of a shipment's two stops.</summary>
internal enum ShipmentEnd
{
    Pickup,
    Delivery,
}

/// <summary>What the headings of a table of shipments say about its two ends.</summary>
internal static class ShipmentHeading
{
    private static readonly string[] _pickupWords =
        ("pickup collect collection origin source sender shipper origen origem origine recogida coleta collecte abholung"
        + " abholort").Split(' ');

    private static readonly string[] _deliveryWords =
        ("delivery deliver dropoff drop destination dest receiver recipient consignee destino entrega livraison ziel zielort lieferung"
        + " lieferort").Split(' ');

    private static readonly string[] _fromWords = ["from", "von", "de", "desde"];
    private static readonly string[] _toWords = ["to", "nach", "a", "hasta", "para", "vers"];

    /// <summary>Words that may stand beside those, as in "from_id" and "Deliver to".</summary>
    private static readonly string[] _placeWords =
        "at ship id no nr code ref name site stop node location place point address hospital clinic lab laboratory facility".Split(' ');

    /// <summary>The end whose site the column names, if any.</summary>
    public static ShipmentEnd? PlaceIn(Header header) => PickupColumns.WordsOf(header).FindAll(word => !_placeWords.Contains(word)) switch
    {
        [] => null,
        var words when words.TrueForAll(word => _pickupWords.Contains(word) || _fromWords.Contains(word)) => ShipmentEnd.Pickup,
        var words when words.TrueForAll(word => _deliveryWords.Contains(word) || _toWords.Contains(word)) => ShipmentEnd.Delivery,
        _ => null,
    };

    /// <summary>
    /// The end and the kind of time that the column gives, if any. With no word for the end, goods are ready at the pickup, and due at
    /// the delivery.
    /// </summary>
    public static (ShipmentEnd End, SiteColumn Kind)? TimeIn(Header header)
    {
        List<string> words = PickupColumns.WordsOf(header);
        ShipmentEnd? end = (words.Exists(_pickupWords.Contains), words.Exists(_deliveryWords.Contains)) switch
        {
            (true, false) => ShipmentEnd.Pickup,
            (false, true) => ShipmentEnd.Delivery,
            _ => null,
        };
        var rest = new Header(string.Join(' ', words.Except(_pickupWords).Except(_deliveryWords)));
        SiteColumn? kind = rest.Rank(SiteColumn.Service) is not null ? SiteColumn.Service
            : WindowColumns.First.All.Where(time => rest.Rank(time) is not null).Cast<SiteColumn?>().FirstOrDefault()
                ?? ColumnsByContent.HintedKind(rest);

        // "Pickup time" may be a moment to keep, or the first that will do.
        return (end, kind) switch
        {
            (_, SiteColumn.Window) when rest.Rank(SiteColumn.Window) is null && !ColumnsByContent.SaysWindow(rest) => null,
            ({ } stated, { } time) => (stated, time),
            (null, SiteColumn.Earliest) => (ShipmentEnd.Pickup, SiteColumn.Earliest),
            (null, SiteColumn.Latest) => (ShipmentEnd.Delivery, SiteColumn.Latest),
            _ => null,
        };
    }

    /// <summary>The pickup's times take the place of a site's first window, and the delivery's that of its second.</summary>
    public static WindowColumns WindowOf(ShipmentEnd end) => end == ShipmentEnd.Pickup ? WindowColumns.First : WindowColumns.Second;
}
