using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>Gives a notice for columns that look like times or loads and are not used, unless an option has settled that kind.</summary>
internal static class UnusedColumns
{
    private const CellForms AnyClock = CellForms.Clock | CellForms.ClockRange | CellForms.MentionsClock;

    private static readonly string[] _windowWords =
        "window tw slot timeslot earliest latest deadline due ready open opens opening close closes closing hours".Split(' ');

    private static readonly string[] _durationWords =
        ("time duration dwell unload unloading loading handling wait waiting min mins minutes tiempo duracion tempo duracao temps duree"
        + " zeit dauer entladezeit ladezeit minuten minutos").Split(' ');

    private static readonly string[] _loadWords =
        ("demand qty quantity load loads weight mass volume vol payload cargo pickup pickups delivery deliveries orders amount peso volumen"
        + " carga cantidad quantidade poids quantite gewicht menge bedarf").Split(' ');

    /// <summary>A number or a date under such a heading describes the record, and not the delivery.</summary>
    private static readonly string[] _recordWords =
        "id no nr code ref zone phone created creation updated modified edited edit timestamp".Split(' ');

    private enum Look
    {
        None,
        Window,
        Duration,
        Load,
        Day,
    }

    public static void Notice(Layout layout, ColumnContents contents, Remarks remarks)
    {
        ILookup<Look, string> unused = Enumerable.Range(0, contents.Count).Where(column => !layout.Uses(column)).ToLookup(
            column => LookOf(HeaderOf(column), contents[column]),
            column => HeaderOf(column).Text is { Length: > 0 } heading ? PlainText.Quote(heading) : $"number {column + 1}");
        SiteColumn[] window = [.. WindowColumns.First.All, .. WindowColumns.Second.All];
        bool hasWindows = window.Any(layout.Has);
        Add(Look.Window, "times of day", window, hasWindows
            ? "--second-window-column names a second window; --window-column, --earliest-column and --latest-column the first."
            : "--window-column names a column of windows, and --earliest-column and --latest-column their ends.");
        Add(Look.Duration, "lengths of time", [SiteColumn.Service], "--service-column names the column of service times.");
        if (!layout.AreLoadsSettled)
        {
            Add(Look.Load, "loads", [SiteColumn.Demand], "--demand-column names the main demand, and --load-column a load beside it.");
        }

        if (hasWindows)
        {
            Add(Look.Day, "several days", [], "Where the windows are on different days, write each with its date.");
        }

        if (!layout.Has(SiteColumn.Demand) && !layout.IsSettled(SiteColumn.Demand) && !layout.HasNamedLoads && !layout.HasOtherErrands)
        {
            remarks.Notices.Add("There is no demand column, so each site's demand is 1. --demand-column names one.");
        }

        Header HeaderOf(int column) => column < layout.Headers.Length ? layout.Headers[column] : new Header("");

        void Add(Look look, string content, SiteColumn[] settledBy, string cure)
        {
            if (unused.Contains(look) && !settledBy.Any(layout.IsSettled))
            {
                string[] names = [.. unused[look]];
                remarks.Notices.Add(names.Length == 1
                    ? $"Column {names[0]} looks like {content}, and is not used. {cure}"
                    : $"Columns {Wording.List(names)} look like {content}, and are not used. {cure}");
            }
        }
    }

    private static Look LookOf(Header header, ColumnContent content)
    {
        bool isNumbers = content.Most(CellForms.Number | CellForms.NumberRange);
        if (header.HasAny(_recordWords) && (isNumbers || content.Most(CellForms.Date)))
        {
            return Look.None;
        }

        bool saysWindow = header.HasAny(_windowWords) || Fits(SiteColumn.Window, SiteColumn.Earliest, SiteColumn.Latest)
            || ColumnsByContent.HintsAtAnEnd(header) || (header.HasAny("time", "delivery") && content.Most(CellForms.NumberRange));
        bool saysDuration = Fits(SiteColumn.Service) || header.HasAny(_durationWords) || header.Units.Time is not null;
        bool saysLoad = Fits(SiteColumn.Demand) || header.HasAny(_loadWords)
            || header.AllWords.Any(word => LoadUnit.Find(word) is not null && (word.Length > 2 || word is "kg" or "lb" or "m3"));
        bool isAboutService = header.HasAny("service", "duration", "dwell", "unload", "unloading", "loading");
        return content switch
        {
            // These have notices of their own, with the rules.
            _ when UnusedRules.SaysRide(header) || header.Rank(SiteColumn.MaxRide) is not null => Look.None,
            _ when PickupColumns.SaysPickup(header) && !LoadColumns.SaysOtherThings(header)
                && content.Most(CellForms.Number | CellForms.Load) => Look.None,
            _ when content.Most(CellForms.Clock) && isAboutService => Look.Duration,
            _ when content.Most(AnyClock) || (isNumbers && saysWindow && !isAboutService) => Look.Window,
            _ when content.Most(CellForms.Duration) || (isNumbers && saysDuration) => Look.Duration,
            _ when content.Most(CellForms.Load) || (isNumbers && saysLoad) => Look.Load,
            { Varies: true } when header.HasAny("day", "weekday", "dia", "jour", "tag")
                || (content.Most(CellForms.Date) && header.HasAny("date", "fecha", "data", "datum", "lieferdatum")) => Look.Day,
            _ => Look.None,
        };

        bool Fits(params SiteColumn[] kinds) => kinds.Any(kind => header.Rank(kind) is not null);
    }
}
