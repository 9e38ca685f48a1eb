using WmcEvrp.Formats.Tables;
using WmcEvrp.Json;
using static System.FormattableString;

namespace WmcEvrp.Formats.Sites;

/// <summary>Turns rows into sites. It looks at all rows first, since one cell cannot show its decimal mark or its unit of time.</summary>
internal sealed class SiteParser
{
    private static readonly SiteColumn[] _numeric =
    [
        SiteColumn.Latitude, SiteColumn.Longitude, SiteColumn.X, SiteColumn.Y,
        SiteColumn.Demand, SiteColumn.Service, SiteColumn.Earliest, SiteColumn.Latest,
    ];

    private readonly Dictionary<SiteColumn, MarkEvidence> _marks = _numeric.ToDictionary(kind => kind, _ => new MarkEvidence());
    private readonly MarkEvidence _fileMarks = new();
    private readonly Layout _layout;
    private readonly DecimalMark? _givenMark;

    public SiteParser(Layout layout, List<SiteRow> rows, DecimalMark? givenMark)
    {
        (_layout, _givenMark) = (layout, givenMark);
        foreach (SiteRow row in rows.Where(row => row.Fault is null))
        {
            foreach (SiteColumn kind in _numeric)
            {
                Numeral? numeral = Numeral.Parse(row[kind]);
                numeral = kind is SiteColumn.Latitude or SiteColumn.Longitude && numeral is { } angle
                    ? angle with { IsAmbiguous = false }
                    : numeral;
                _marks[kind].Add(numeral);
                _fileMarks.Add(numeral);
                HasClockTimes |= numeral is null && kind is SiteColumn.Earliest or SiteColumn.Latest
                    && Clock.Minutes(row[kind].Text) is not null;
            }
        }
    }

    public bool HasClockTimes { get; }

    /// <summary>The first number that was taken to have a thousands mark without the user's word for it.</summary>
    public string? GuessedThousands { get; private set; }

    /// <summary>
    /// Reads a site, or throws the row's fault. Returns null for it instead where <paramref name="skipped"/> collects faults.
    /// </summary>
    public Site? Parse(SiteRow row, bool isDepot, List<InputException>? skipped)
    {
        string? fault = row.Fault;
        bool isInDegrees = _layout.Has(SiteColumn.Latitude) || _layout.Has(SiteColumn.Position), isInPlane = _layout.Has(SiteColumn.X);
        var site = new Site
        {
            Name = row.Name,
            Latitude = isInDegrees ? Angle(row, SiteColumn.Latitude, "NS", ref fault) : null,
            Longitude = isInDegrees ? Angle(row, SiteColumn.Longitude, "EW", ref fault) : null,
            X = isInPlane ? Number(row, SiteColumn.X, row[SiteColumn.X], ref fault) : null,
            Y = isInPlane ? Number(row, SiteColumn.Y, row[SiteColumn.Y], ref fault) : null,
            Demand = isDepot ? 0 : _layout.Has(SiteColumn.Demand) ? Number(row, SiteColumn.Demand, row[SiteColumn.Demand], ref fault) : 1,
            Service = isDepot ? 0 : Time(row, SiteColumn.Service, ref fault) ?? 0,
            Earliest = Time(row, SiteColumn.Earliest, ref fault) ?? 0,
            Latest = Time(row, SiteColumn.Latest, ref fault),
        };
        if ((fault ?? Conflict(row, site)) is not { } cause)
        {
            return site;
        }

        if (skipped is null)
        {
            throw new InputException(Place(row), cause + (isDepot ? "" : " (--skip-invalid leaves such rows out)"));
        }

        skipped.Add(new InputException(Place(row), cause));
        return null;
    }

    private string? Conflict(SiteRow row, Site site) => site switch
    {
        { Latitude: { } latitude, Longitude: { } longitude } when Math.Abs(latitude) > 90 =>
            Invariant($"the latitude {latitude} is not between -90 and 90")
            + (Math.Abs(latitude) <= 180 && Math.Abs(longitude) <= 90 ? "; are latitude and longitude swapped?" : ""),
        { Longitude: { } longitude } when Math.Abs(longitude) > 180 => Invariant($"the longitude {longitude} is not between -180 and 180"),
        _ when site.Latest < site.Earliest =>
            $"the latest time, {row[SiteColumn.Latest].Text}, is before the earliest, {row[SiteColumn.Earliest].Text}",
        _ when _layout.Has(SiteColumn.Window) && row[SiteColumn.Window].Text is not ("" or "-") && row[SiteColumn.Earliest].IsEmpty
            && site.Latest is null =>
            Bad(row, SiteColumn.Window, "is not a window such as 8:00-12:00"),
        _ => null,
    };

    private double Angle(SiteRow row, SiteColumn kind, string hemispheres, ref string? fault)
    {
        double? angle = Degrees.Parse(row[kind], hemispheres);
        fault ??= angle is not null ? null : Bad(row, kind, _layout.Has(kind) ? "is not a number" : "is not a latitude and a longitude");
        return angle ?? 0;
    }

    private double Number(SiteRow row, SiteColumn kind, Cell cell, ref string? fault)
    {
        if (Numeral.Parse(cell) is not { } numeral)
        {
            fault ??= Bad(row, kind, kind is SiteColumn.Service or SiteColumn.Earliest or SiteColumn.Latest
                ? "is neither minutes nor a time such as 8:30"
                : "is not a number");
            return 0;
        }

        fault ??= numeral.Value < 0 && kind is not (SiteColumn.X or SiteColumn.Y) ? Bad(row, kind, "is negative") : null;
        if (!numeral.IsAmbiguous || fault is not null)
        {
            return numeral.Value;
        }

        // Doubt is no reason to skip a row, so it is thrown at once.
        DecimalMark mark = _givenMark ?? (_marks[kind].IsEmpty ? _fileMarks : _marks[kind]).Settle(numeral, _layout.Table)
            ?? throw new InputException(Place(row), MarkEvidence.Doubt(cell.Text));
        if (_givenMark is null && mark != numeral.Mark)
        {
            GuessedThousands ??= Invariant(
                $"{Words.Quote(cell.Text)} on {_layout.Table.RowNoun} {row.Number} is read as {numeral.Under(mark)}");
        }

        return numeral.Under(mark);
    }

    private double? Time(SiteRow row, SiteColumn kind, ref string? fault)
    {
        Cell cell = row[kind];
        if (cell.IsEmpty || cell.Text is "-" or "\u2013"
            || !(_layout.Has(kind) || (kind != SiteColumn.Service && _layout.Has(SiteColumn.Window))))
        {
            return null;
        }

        if (Clock.Minutes(cell.Text) is { } minutes)
        {
            return minutes;
        }

        string? inMinutes = Clock.WithoutUnit(cell.Text);
        double value = Number(row, kind, inMinutes is null ? cell : new Cell(inMinutes), ref fault);
        double? unit = inMinutes is null ? HeaderOf(kind).MinutesPerUnit : 1;
        fault ??= HasClockTimes && kind != SiteColumn.Service && unit is null && value != 0
            ? Bad(row, kind, "is a plain number among clock times; write it as they are")
            : null;
        return unit < 1 ? value / 60 : value * (unit ?? 1);
    }

    private string Bad(SiteRow row, SiteColumn kind, string cause)
    {
        kind = Written(kind);
        string column = $"column {Words.Quote(_layout.HeaderOf(kind).Text)}";
        return row[kind].IsEmpty ? $"{column} is empty" : $"{Words.Quote(row[kind].Text)} in {column} {cause}";
    }

    private Header HeaderOf(SiteColumn kind) => _layout.HeaderOf(Written(kind));

    /// <summary>The column where a figure stands, which may hold two.</summary>
    private SiteColumn Written(SiteColumn kind) =>
        _layout.Has(kind) ? kind : kind is SiteColumn.Latitude or SiteColumn.Longitude ? SiteColumn.Position : SiteColumn.Window;

    private string Place(SiteRow row) => _layout.Table.Place(row.Number) + (row.Name is { } name ? $" ({Words.Shorten(name)})" : "");
}
