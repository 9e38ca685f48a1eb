using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>What a list says that a row is.</summary>
internal enum SiteRole
{
    Delivery,
    Depot,

    /// <summary>It has a yes in a column headed just "depot", which may as well say which depot serves it.</summary>
    Ticked,

    /// <summary>A warehouse or a hub, which may as well be a customer.</summary>
    LikeDepot,
    Pickup,
    Station,
}

/// <summary>Reads the columns that say what each row is, such as "type" or "is_depot".</summary>
internal sealed class SiteRoles(Layout layout)
{
    private const int LongestText = 40;

    private static readonly string[] _typeWords = "type kind role category class tipo typ art categoria categorie kategorie".Split(' ');
    private static readonly string[] _depotWords = ["depot", "deposito"];
    private static readonly string[] _likeDepotWords = "warehouse hub dc base start origin almacen armazem entrepot lager".Split(' ');
    private static readonly string[] _yes = "1 x y yes true si sim oui ja wahr vrai verdadero depot".Split(' ');

    private readonly int[] _typeColumns = layout.Columns.TryGetValue(SiteColumn.Kind, out int named)
        ? [named]
        : Find(layout, header => header.AllWords.Count <= 3 && header.AllWords.Any(_typeWords.Contains));

    private readonly int[] _tickColumns = Find(layout, header =>
        string.Concat(header.AllWords) is "depot" or "isdepot" or "depotflag" or "depotyn" or "deposito" or "esdeposito" or "istdepot");

    private readonly HashSet<int> _marking = [];
    private bool? _hasRates;

    public bool HasTypeColumn => _typeColumns.Length > 0;

    /// <summary>Whether a name is "Depot", or has that word as "Main depot" has. The shop "Home Depot" is no depot.</summary>
    public static bool IsDepotName(string name) =>
        name.Length <= LongestText && name.Contains('p', StringComparison.OrdinalIgnoreCase) && Header.Words(name) switch
        {
            ["home" or "office", ..] => false,
            ["warehouse"] => true,
            var words => words.Exists(_depotWords.Contains),
        };

    /// <summary>Whether the column has marked a row as a depot or a station.</summary>
    public bool HasMarked(int column) => _marking.Contains(column);

    public SiteRole Of(Row row)
    {
        foreach (int column in _tickColumns.Concat(_typeColumns))
        {
            List<string> words = row[column].Text is { Length: <= LongestText } text ? Header.Words(text) : [];
            SiteRole role = RoleIn(column, words);
            if (role is SiteRole.Depot or SiteRole.Ticked or SiteRole.Station)
            {
                _marking.Add(column);
            }

            if (role != SiteRole.Delivery)
            {
                return role;
            }
        }

        return SiteRole.Delivery;
    }

    private SiteRole RoleIn(int column, List<string> words)
    {
        bool isNamed = layout.Has(SiteColumn.Kind);
        List<string> heading = layout.Headers[column].AllWords;
        if (words is [var word] && _yes.Contains(word) && (isNamed || _tickColumns.Contains(column)))
        {
            return isNamed || heading is not ["depot" or "deposito"] ? SiteRole.Depot : SiteRole.Ticked;
        }

        // Under other headings a station may be a railway's, and a warehouse a customer's.
        return _tickColumns.Contains(column) ? SiteRole.Delivery : OfType(words) switch
        {
            SiteRole.Delivery when words is ["station"]
                && (isNamed || heading is ["kind"] || (_hasRates ??= StationColumns.HasRates(layout))) => SiteRole.Station,
            SiteRole.LikeDepot when isNamed => SiteRole.Depot,
            var role => role,
        };
    }

    private static SiteRole OfType(List<string> words) => string.Concat(words) switch
    {
        "depot" or "deposito" or "maindepot" or "startdepot" or "enddepot" or "seconddepot" => SiteRole.Depot,
        "pickup" or "collection" or "recogida" or "coleta" or "collecte" or "abholung" => SiteRole.Pickup,
        "charger" or "chargingstation" or "chargestation" or "chargepoint" or "chargingpoint" or "evcharger" or "evstation" or "evse"
            or "evchargingstation" or "ladestation" or "ladesaule" or "ladepunkt" or "bornederecharge" or "stationderecharge"
            or "puntoderecarga" or "estaciondecarga" or "postodecarregamento" => SiteRole.Station,
        var word when _likeDepotWords.Contains(word) || words.Exists(_depotWords.Contains) => SiteRole.LikeDepot,
        _ => SiteRole.Delivery,
    };

    private static int[] Find(Layout layout, Predicate<Header> fits) => layout.IsSettled(SiteColumn.Kind)
        ? []
        : [.. Enumerable.Range(0, layout.Headers.Length).Where(column => !layout.Uses(column) && fits(layout.Headers[column]))];
}
