using System.Text.RegularExpressions;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>The forms that a cell can have. One cell may have several.</summary>
[Flags]
internal enum CellForms
{
    None = 0,
    Number = 1,

    /// <summary>A time of day, with or without a date.</summary>
    Clock = 2,

    /// <summary>Two times of day.</summary>
    ClockRange = 4,

    /// <summary>Two numbers, as in 480-720.</summary>
    NumberRange = 8,

    /// <summary>Text with a time of day somewhere in it.</summary>
    MentionsClock = 16,
    Date = 32,

    /// <summary>A number with a unit of time.</summary>
    Duration = 64,

    /// <summary>A number with a unit of load.</summary>
    Load = 128,
    NorthOrSouth = 256,
    EastOrWest = 512,

    /// <summary>A yes or a no.</summary>
    Tick = 1024,

    /// <summary>A number with a currency, or a word that says a stop is required.</summary>
    Price = 2048,

    /// <summary>Names with amounts, as in "cold: 2".</summary>
    LoadList = 4096,
}

/// <summary>The forms of a column's first filled cells.</summary>
internal sealed partial class ColumnContent
{
    /// <summary>Enough cells to tell what a column holds, and few enough to cost nothing in a long list.</summary>
    private const int SampleSize = 200;

    private const int LongestText = 200;

    private readonly List<CellForms> _sample = [];
    private string? _first;

    /// <summary>Whether the cells are not all the same.</summary>
    public bool Varies { get; private set; }

    public bool IsEmpty => _sample.Count == 0;

    public static CellForms FormsOf(Cell cell) => FigureFormsOf(cell) | cell switch
    {
        _ when Ticks.Parse(cell) is not null => CellForms.Tick,
        { Number: not null } or { Text.Length: > LongestText } => CellForms.None,
        _ when StopRuleReader.SaysRequired(cell) || Price.Parse(cell) is not null => CellForms.Price,
        _ => NameLists.Amounts(cell) is not null ? CellForms.LoadList : CellForms.None,
    };

    private static CellForms FigureFormsOf(Cell cell)
    {
        // A formula with no saved value may be any number, so its heading decides.
        if (cell.Fault is not null)
        {
            return CellForms.Number | CellForms.NumberRange;
        }

        string text = cell.Text;
        if (text.Length > LongestText || !text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return text is "N" or "S" or "n" or "s" ? CellForms.NorthOrSouth
                : text is "E" or "W" or "e" or "w" ? CellForms.EastOrWest
                : CellForms.None;
        }

        CellForms forms = WrittenDate.Parse(text) is not null ? CellForms.Date : WrittenTime.Parse(cell) switch
        {
            { Date: not null, Clock: 0 } => CellForms.Date,
            { Date: not null } => CellForms.Date | CellForms.Clock,
            { Clock: not null } => CellForms.Clock,
            { Unit: not null } => CellForms.Duration,
            { Number: not null } => CellForms.Number,
            _ => CellForms.None,
        };
        if (forms == CellForms.None && WrittenWindows.Parse(cell) is [var window, ..] && (window.Start ?? window.End) is not null)
        {
            forms = (window.Start?.Clock ?? window.End?.Clock) is not null ? CellForms.ClockRange : CellForms.NumberRange;
        }

        forms |= forms == CellForms.None && ClockWithin().IsMatch(text) ? CellForms.MentionsClock : CellForms.None;
        return forms | (Amount.Parse(cell) is { } amount && LoadUnit.Find(amount.Unit) is not null ? CellForms.Load : CellForms.None);
    }

    public void Add(Cell cell)
    {
        if (_sample.Count < SampleSize && !WrittenTime.IsBlank(cell) && !WrittenWindow.IsAllDay(cell.Text))
        {
            _sample.Add(FormsOf(cell));
            _first ??= cell.Text;
            Varies |= cell.Text != _first;
        }
    }

    /// <summary>Whether there are cells, and each has one of the forms.</summary>
    public bool All(CellForms forms) => _sample.Count > 0 && _sample.TrueForAll(cell => (cell & forms) != 0);

    public bool Any(CellForms forms) => _sample.Exists(cell => (cell & forms) != 0);

    /// <summary>Whether there are cells, and at least half have one of the forms.</summary>
    public bool Most(CellForms forms) => _sample.Count > 0 && _sample.Count(cell => (cell & forms) != 0) * 2 >= _sample.Count;

    [GeneratedRegex(@"(?<![0-9:])[012]?[0-9](:[0-5][0-9](?![0-9])|h[0-5][0-9]\b|\s?[ap]m\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ClockWithin();
}
