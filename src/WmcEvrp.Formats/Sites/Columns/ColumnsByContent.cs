namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>
/// Takes columns whose headings only hint at their kind, such as "Delivery From", where every cell agrees and there is no rival.
/// </summary>
internal static class ColumnsByContent
{
    private static readonly string[] _windowWords =
        ("window tw slot timeslot hours time times delivery open opening availability available horario horarios horaire horaires franja"
        + " creneau zeit zeiten lieferzeit lieferzeiten lieferfenster offnungszeit offnungszeiten oeffnungszeiten").Split(' ');

    private static readonly string[] _startWords =
        "from start starts begin open opens opening after early ready desde inicio apertura abertura debut ouverture von ab".Split(' ');

    private static readonly string[] _endWords =
        "to end ends until till by close closes closing before late due deadline hasta fin fim cierre ate fermeture bis".Split(' ');

    /// <summary>Times of something else than the delivery.</summary>
    private static readonly string[] _otherWords =
        ("break lunch pause closed shift driver vehicle actual planned last previous eta travel drive driving pickup office phone visiting"
        + " valid created monday tuesday wednesday thursday friday saturday sunday sat sun weekend").Split(' ');

    /// <summary>Whether a heading hints at one end of a window, as "Delivery From" does.</summary>
    public static bool HintsAtAnEnd(Header header) =>
        header.HasAny(_windowWords) && (header.HasAny(_startWords) || header.HasAny(_endWords));

    /// <summary>The end of a window, or the whole window, that a heading hints at, if any.</summary>
    public static SiteColumn? HintedKind(Header header) => (header.HasAny(_startWords), header.HasAny(_endWords)) switch
    {
        _ when header.HasAny(_otherWords) => null,
        (true, false) => SiteColumn.Earliest,
        (false, true) => SiteColumn.Latest,
        _ => header.HasAny(_windowWords) ? SiteColumn.Window : null,
    };

    public static bool SaysWindow(Header header) => header.HasAny("window", "tw", "slot", "timeslot");

    public static void Claim(Layout layout, ColumnContents contents)
    {
        ClaimHemisphere(layout, contents, SiteColumn.Latitude, CellForms.NorthOrSouth);
        ClaimHemisphere(layout, contents, SiteColumn.Longitude, CellForms.EastOrWest);

        // "Open" may stand above whole windows.
        if (layout.Columns.TryGetValue(SiteColumn.Earliest, out int opening) && !layout.Has(SiteColumn.Latest)
            && !layout.IsSettled(SiteColumn.Window) && contents[opening].Most(CellForms.ClockRange | CellForms.NumberRange))
        {
            layout.Forget(SiteColumn.Earliest);
            layout.Take(SiteColumn.Window, opening);
        }

        if (layout.Has(SiteColumn.Window) || layout.IsSettled(SiteColumn.Window))
        {
            return;
        }

        int? start = Only(SiteColumn.Earliest, column => IsEnd(column, _startWords, _endWords));
        int? end = Only(SiteColumn.Latest, column => IsEnd(column, _endWords, _startWords));
        if (start is { } first && (end is not null || layout.Has(SiteColumn.Latest)))
        {
            layout.Take(SiteColumn.Earliest, first);
        }

        if (end is { } last && (layout.Has(SiteColumn.Earliest) || layout.Headers[last].HasAny("by", "before", "due", "deadline")))
        {
            layout.Take(SiteColumn.Latest, last);
        }

        if (!layout.Has(SiteColumn.Earliest) && !layout.Has(SiteColumn.Latest) && Only(SiteColumn.Window, IsWindow) is { } window)
        {
            layout.Take(SiteColumn.Window, window);
        }

        int? Only(SiteColumn kind, Func<int, bool> fits) =>
            !layout.Has(kind) && !layout.IsSettled(kind) && Enumerable.Range(0, layout.Headers.Length)
                .Where(column => !layout.Uses(column) && IsOfFirstWindow(layout.Headers[column]) && fits(column)).ToList() is [int only]
                ? only
                : null;

        bool IsEnd(int column, string[] words, string[] opposites) =>
            layout.Headers[column].HasAny(words) && !layout.Headers[column].HasAny(opposites)
            && contents[column].All(CellForms.Clock | (SaysWindow(layout.Headers[column]) ? CellForms.Number : CellForms.None));

        bool IsWindow(int column) => layout.Headers[column].HasAny(_windowWords)
            && contents[column].All(CellForms.ClockRange | (SaysWindow(layout.Headers[column]) ? CellForms.NumberRange : CellForms.None));
    }

    private static bool IsOfFirstWindow(Header header) => !header.HasAny(_otherWords) && !(WindowHeading.Of(header.AllWords)?.Number > 1);

    /// <summary>GPS exports put N or S in the column after the latitude, and E or W after the longitude.</summary>
    private static void ClaimHemisphere(Layout layout, ColumnContents contents, SiteColumn kind, CellForms letters)
    {
        if (layout.Columns.TryGetValue(kind, out int column) && column + 1 < layout.Headers.Length && contents[column + 1].All(letters)
            && SaysHemisphere(layout.Headers[column + 1]))
        {
            layout.Hemispheres[kind] = column + 1;
        }
    }

    /// <summary>S and N also stand for "small", "sí" and "no", so the heading must agree.</summary>
    private static bool SaysHemisphere(Header header) => header.Text.Length == 0 || header.AllWords is ["n", "s"] or ["e", "w"]
        || header.HasAny("ns", "ew", "hemisphere", "hem", "hemi", "dir", "direction", "ref", "lat", "lon", "latitude", "longitude");
}
