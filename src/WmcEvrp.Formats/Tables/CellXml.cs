using System.Globalization;
using System.Text;
using System.Xml;
using static System.FormattableString;

namespace WmcEvrp.Formats.Tables;

/// <summary>Reads one cell of a sheet. Times and dates become text, such as 8:30:00 and 2026-03-02 08:30:00.</summary>
internal static class CellXml
{
    private const int SecondsPerDay = 86_400;
    private const int DaysFrom1900To1904 = 1462;

    /// <summary>A time of day may be on the next day, as in a night shift.</summary>
    private const int DaysOfAClock = 2;

    /// <summary>The days of 1941 and 9999. A number outside them was not typed as a date.</summary>
    private const int FirstDate = 15_000, LastDate = 2_958_000;

    /// <summary>Reads the cell at whose start the reader stands, and leaves the reader at its end.</summary>
    public static Cell Read(XmlReader xml, WorkbookParts book, int row, int column)
    {
        string? type = xml.GetAttribute("t");
        NumberFormat? format = book.Formats.ElementAtOrDefault(Index(xml.GetAttribute("s") ?? "0"));
        string? value = null;
        bool hasFormula = false;
        bool hasContent = !xml.IsEmptyElement;
        for (int depth = xml.Depth; hasContent && xml.Read() && xml.Depth > depth;)
        {
            hasFormula |= xml.LocalName == "f";
            value = xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" } ? ReadText(xml) : value;
        }

        // A formula's text result may be empty. Programs that calculate nothing save no value, or 0.
        if (hasFormula && (value is null || (value is "" && type != "str") || (value is "0" && book.IsUncalculated)))
        {
            return new Cell("#FORMULA", $"cell {CellName.Of(row, column)} has a formula with no saved value; "
                + "open the workbook in Excel or LibreOffice, recalculate, and save it");
        }

        return type switch
        {
            _ when string.IsNullOrEmpty(value) => default,
            "s" => new Cell(book.Texts.ElementAtOrDefault(Index(value)) ?? throw new InvalidDataException("A shared text is missing.")),
            "b" => new Cell(value is "0" or "false" ? "False" : "True"),
            "d" => new Cell(WithoutDayZero(value)),
            null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                OfNumber(number, format, book.CountsFrom1904)
                ?? new Cell(value, $"cell {CellName.Of(row, column)} holds {PlainText.Shorten(value)} in the format of a time or date, "
                    + "which makes it that many days; give it a number format, or type a time such as 8:30"),
            _ => new Cell(value),
        };
    }

    /// <summary>Joins the text within the element at whose start the reader stands, without phonetic guides.</summary>
    public static string ReadText(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return "";
        }

        string first = "";
        StringBuilder? joined = null;
        bool isInGuide = false;
        bool isInText = false;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            isInGuide = xml.LocalName == "rPh" ? xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement : isInGuide;
            isInText = xml.LocalName == "t" ? xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement : isInText;
            if (isInGuide || !(xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA || (isInText && xml.HasValue)))
            {
                continue;
            }

            if (first.Length == 0)
            {
                first = xml.Value;
            }
            else
            {
                (joined ??= new StringBuilder(first)).Append(xml.Value);
            }
        }

        // A workbook writes control characters as _x000D_.
        return XmlConvert.DecodeName(joined?.ToString() ?? first);
    }

    /// <summary>Null where the format says days and the number cannot be meant so, as with 480 minutes typed into a time cell.</summary>
    private static Cell? OfNumber(double number, NumberFormat? format, bool countsFrom1904)
    {
        if (format is null or { HasTime: false, HasDate: false } || !(number >= 0))
        {
            return new Cell(number, format);
        }

        long seconds = (long)Math.Round(Math.Min(number, LastDate) * SecondsPerDay);
        if (format.HasTime && number < (format.IsElapsed ? FirstDate : DaysOfAClock))
        {
            return new Cell(Invariant($"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}"));
        }

        int dayZero = countsFrom1904 ? DaysFrom1900To1904 : 0;
        if (number < FirstDate || number + dayZero > LastDate)
        {
            return null;
        }

        DateTime date = DateTime.FromOADate(dayZero).AddSeconds(seconds);
        bool hasTime = format.HasTime || seconds % SecondsPerDay > 0;
        return new Cell(date.ToString(hasTime ? "yyyy-MM-dd HH:mm:ss" : "yyyy-MM-dd", CultureInfo.InvariantCulture));
    }

    /// <summary>A strict workbook may save a time of day on the day before its calendar starts.</summary>
    private static string WithoutDayZero(string date) =>
        date.StartsWith("1899-12-3", StringComparison.Ordinal) || date.StartsWith('T') ? date[(date.IndexOf('T') + 1)..] : date;

    private static int Index(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out int index) ? index : -1;
}
