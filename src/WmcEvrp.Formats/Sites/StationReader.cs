using WmcEvrp.Formats.Fleet.Sheets;
using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads a station's rate, in kWh a minute, and its price for a kWh.</summary>
/// <param name="cells">The table's cells.</param>
/// <param name="givenRate">The rate that an option gives every station.</param>
internal sealed class StationReader(RowCells cells, double? givenRate)
{
    /// <summary>More kWh a minute would be 180 kW, so the number is likelier in kW.</summary>
    private const double MostPlainRate = 3;

    private readonly Layout _layout = cells.Layout;
    private readonly List<SiteRow> _stations = [];
    private double? _doubtfulRate;

    /// <summary>A cell's number and the words of its unit, where it has a number.</summary>
    public static (Numeral Numeral, List<string> Unit)? Split(Cell cell) =>
        FleetCells.Split(cell.Text.Contains('¢') ? new Cell(cell.Text.Replace("¢", " cent ")) : cell) is var (numeral, unit)
            ? (numeral, FigureUnit.WordsOf(unit))
            : null;

    public Site Read(SiteRow row, Site site)
    {
        foreach (SiteColumn kind in StopRuleReader.KindsIn(_layout).Prepend(SiteColumn.Demand))
        {
            if (kind != SiteColumn.Skills && !_layout.SkillTicks.Exists(tick => tick.Kind == kind) && HasAmount(row[kind]))
            {
                throw cells.Fault(row, kind, "is for a stop, and this is a station; give the stop a row of its own");
            }
        }

        double rate = Figure(row, SiteColumn.ChargeRate) ?? givenRate ?? throw new RowFaultException(_layout.Has(SiteColumn.ChargeRate)
            ? $"a station needs a charge rate, and column {PlainText.Quote(_layout.HeaderOf(SiteColumn.ChargeRate).Text)} is empty"
            : "a station needs a charge rate; add a column such as \"charge rate (kW)\", or give --charge-rate-column or --station-rate");
        bool isFree = row[SiteColumn.EnergyCost].Text.Equals("free", StringComparison.OrdinalIgnoreCase);
        site = site with
        {
            Kind = SiteKind.Station,
            ChargeRate = rate > 0 || givenRate is not null ? rate : throw cells.Fault(row, SiteColumn.ChargeRate, "must be above 0"),
            EnergyCost = isFree ? 0 : Figure(row, SiteColumn.EnergyCost) ?? 0,
        };
        _stations.Add(row);
        return site;
    }

    /// <param name="others">The rows that are no stations.</param>
    /// <param name="remarks">Takes what there is to say.</param>
    public void Explain(IEnumerable<SiteRow> others, Remarks remarks)
    {
        if (_stations.Count > 0)
        {
            remarks.Understood.Add($"Stations: {Wording.List(_stations.ConvertAll(row => row.Label(_layout.Table)))}; "
                + "rates are energy a minute, and kW become kWh a minute");
        }

        if (_doubtfulRate is { } rate && givenRate is null)
        {
            remarks.Notices.Add(
                $"Column {PlainText.Quote(_layout.HeaderOf(SiteColumn.ChargeRate).Text)} is read as energy for each minute, "
                + Invariant($"and has {rate}. If it is (kW), add that to its heading."));
        }

        foreach (SiteColumn kind in StationColumns.Kinds.Where(_layout.Has))
        {
            if (others.Where(row => HasAmount(row[kind])).ToList() is [var row, ..] all)
            {
                remarks.Notices.Add($"Column {PlainText.Quote(_layout.HeaderOf(kind).Text)} is not used for {row.Label(_layout.Table)}"
                    + $"{Wording.AndMore(all.Count - 1)}. To charge there, add a row of the kind \"station\" in the same place.");
            }
        }
    }

    private static bool HasAmount(Cell cell) => cell.Text.AsSpan().ContainsAnyInRange('1', '9');

    private double? Figure(SiteRow row, SiteColumn kind)
    {
        if (!_layout.Has(kind) || WrittenTime.IsBlank(row[kind]))
        {
            return null;
        }

        (Numeral numeral, List<string> words) = Split(row[kind]) ?? throw cells.Fault(row, kind, "is not a number");

        // Text in a number format that is no unit changes nothing.
        bool isOwn = words is not [] && (row[kind].Number is null || StationColumns.UnitOf(kind, words) is not null);
        words = isOwn ? words : StationColumns.UnitWords(_layout.HeaderOf(kind), kind);
        string known = kind == SiteColumn.ChargeRate ? "kW, W or kWh/min" : "per kWh or ct/kWh";
        FigureUnit unit = StationColumns.UnitOf(kind, words)
            ?? throw cells.Fault(row, kind, $"has a unit that is not known for this figure, as {known} would be");
        double value = cells.Value(row, kind, numeral);
        if (kind == SiteColumn.ChargeRate && words is [] && value > MostPlainRate && !_layout.Has(SiteColumn.X))
        {
            _doubtfulRate ??= value;
        }

        return unit.Convert(value);
    }
}
