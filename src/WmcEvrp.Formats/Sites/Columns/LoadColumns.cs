namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>Finds the columns of named loads: those that the vehicles have room for, and those headed like "demand (cold)".</summary>
internal static class LoadColumns
{
    private static readonly string[] _demandWords = ["demand", "demands", "demanda", "demande", "bedarf"];

    /// <summary>Beside "demand", these words speak of the same goods in another way.</summary>
    private static readonly string[] _otherWords =
        ("id no nr code type class category unit units date day time per total sum forecast estimate estimated expected planned actual old"
        + " new last previous next average avg mean min max peak daily weekly monthly annual yearly today pickup pickups return returns"
        + " delivery monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat sun").Split(' ');

    /// <summary>The words that say that a column holds an amount.</summary>
    public static string[] Markers { get; } =
        [.. _demandWords, .. "load loads qty quantity amount cantidad quantidade quantite menge carga".Split(' ')];

    public static LoadHeading HeadingOf(Header header) => LoadHeading.Of(header, Markers);

    /// <summary>Whether a heading of pickups speaks of something else than today's amount, as "pickup (last week)" does.</summary>
    public static bool SaysOtherThings(Header header) =>
        header.AllWords.Exists(word => _otherWords.Contains(word) && word is not ("pickup" or "pickups" or "unit" or "units"));

    /// <param name="headers">A row's headings.</param>
    /// <param name="fleet">The loads that the vehicles have room for.</param>
    /// <param name="isDemandSettled">Whether the user has chosen the main demand, whose rivals are then no loads of their own.</param>
    public static IEnumerable<(string Name, int Column)> Find(Header[] headers, Vocabulary fleet, bool isDemandSettled)
    {
        LoadHeading[] headings = Array.ConvertAll(headers, HeadingOf);
        int[] whole = [.. Enumerable.Range(0, headers.Length).Where(column => headers[column].Rank(SiteColumn.Demand) < Header.Partial)];
        int? main = isDemandSettled ? null : First(whole, column => headings[column].Name is "");
        main ??= isDemandSettled ? null : First(Enumerable.Range(0, headers.Length), IsDemandInAUnit);
        List<(string Name, int Column)> known = [];
        List<(string Name, int Column)> stated = [];
        for (int column = 0; column < headers.Length; column++)
        {
            if (column == main || headings[column].Name is "" || IsAnotherKind(headers[column])
                || PickupColumns.SaysPickup(headers[column]))
            {
                continue;
            }

            if (fleet.Find(headings[column].Name) is { } name)
            {
                known.Add((name, column));
            }
            else if (!isDemandSettled && StatesALoad(headers[column], headings[column]))
            {
                stated.Add((headings[column].Name, column));
            }
        }

        // On its own, "Blood demand" is the main demand.
        return main is null && stated.Count == 1 ? known : known.Concat(stated).OrderBy(load => load.Column);

        bool IsDemandInAUnit(int column) => headings[column].IsOnlyUnit && headers[column].Rank(SiteColumn.Demand) is not null;
    }

    private static int? First(IEnumerable<int> columns, Func<int, bool> fits) => columns.Where(fits).Cast<int?>().FirstOrDefault();

    private static bool IsAnotherKind(Header header) =>
        Header.Kinds.Any(kind => kind is not (SiteColumn.Demand or SiteColumn.Loads) && header.Rank(kind) < Header.Partial);

    private static bool StatesALoad(Header header, LoadHeading heading) =>
        !heading.IsOnlyUnit && heading.Name.Count(sign => sign == ' ') <= 1 && !heading.Name.Any(char.IsDigit)
        && !header.HasAny(_otherWords)
        && (header.HasAny(_demandWords) || (heading.IsMarked && header.Text.AsSpan().ContainsAny(':', '.') && header.Text[^1] != '.'));
}
