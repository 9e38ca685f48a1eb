using System.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>
/// What a workbook's number format says about a number: that it is a time or a date, or that it has a unit. Rounding and scaling only
/// change the look, and are ignored.
/// </summary>
internal sealed record NumberFormat
{
    /// <summary>Whether the number counts days, and is shown with hours, minutes or seconds.</summary>
    public bool HasTime { get; private init; }

    /// <summary>Whether the number counts days, and is shown as a date.</summary>
    public bool HasDate { get; private init; }

    /// <summary>Whether it is a length of time, as in [h]:mm, which may be many days.</summary>
    public bool IsElapsed { get; private init; }

    /// <summary>Whether it shows 830 as 8:30 or 8h30.</summary>
    public bool IsClockDigits { get; private init; }

    /// <summary>Whether it shows 830 as 0830.</summary>
    public bool IsPadded { get; private init; }

    /// <summary>Whether it shows 0.8 as 80%. Only a share of a battery heeds that.</summary>
    public bool IsPercent { get; private init; }

    /// <summary>The fixed text beside a positive number, such as the kg of <c>0 "kg"</c>, or "".</summary>
    public string Label { get; private init; } = "";

    /// <summary>A format that workbooks give by its number alone. Those from 27 up, but for 45 to 47, are East Asian and Thai.</summary>
    public static NumberFormat? BuiltIn(int id) => id switch
    {
        9 or 10 => new() { IsPercent = true },
        46 or 79 => new() { HasTime = true, IsElapsed = true },
        22 or 77 => new() { HasTime = true, HasDate = true },
        (>= 18 and <= 21) or (>= 32 and <= 35) or 45 or 47 or 55 or 56 or 75 or 76 or 78 or 80 => new() { HasTime = true },
        (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 74) or 81 => new() { HasDate = true },
        _ => null,
    };

    /// <summary>Reads a format's first section, which is the one for positive numbers.</summary>
    public static NumberFormat Parse(string code)
    {
        (string symbols, string label, bool isElapsed) = Split(code);

        // A time's only digits are those of its fraction of a second. Letters beside other digits are a unit that lacks its quotes.
        bool isNumber = symbols.Contains('@') || symbols.Replace("s.0", "s").Replace("s,0", "s") is var rest
            && (rest.AsSpan().ContainsAny('#', '?') || (rest.Contains('0') && !rest.Contains("s0", StringComparison.Ordinal)));
        if (isNumber)
        {
            string digits = symbols.Replace('#', '0').Replace(":", "");
            bool hasColon = (symbols + label).Contains(':');
            bool isClock = digits is "000" or "0000" && (hasColon || IsSplitByLabel(code));
            string letters = symbols.Contains("e+", StringComparison.Ordinal) ? "" : string.Concat(symbols.Where(char.IsLetter));
            return new()
            {
                IsClockDigits = isClock,
                IsPadded = symbols == "0000",
                IsPercent = symbols.Contains('%'),
                Label = (label + letters).Trim(),
            };
        }

        bool hasTime = isElapsed || symbols.AsSpan().ContainsAny('h', 's');
        bool hasDate = symbols.AsSpan().ContainsAny('y', 'd') || (!hasTime && symbols.Contains('m'));
        return new() { HasTime = hasTime, HasDate = hasDate, IsElapsed = isElapsed, Label = hasTime || hasDate ? "" : label.Trim() };
    }

    /// <summary>Whether fixed text stands before the last two digits, as in <c>00"h"00</c>.</summary>
    private static bool IsSplitByLabel(string code) =>
        code.EndsWith("h\"00", StringComparison.Ordinal) || code.EndsWith("\\h00", StringComparison.Ordinal);

    /// <summary>Parts the symbols, in lower case, from the fixed text. Colours, conditions, locales and padding are left out.</summary>
    private static (string Symbols, string Label, bool IsElapsed) Split(string code)
    {
        var symbols = new StringBuilder();
        var label = new StringBuilder();
        bool isElapsed = false;
        for (int at = 0; at < code.Length && code[at] != ';'; at++)
        {
            if (code[at] is '"' or '[')
            {
                int end = code.IndexOf(code[at] == '"' ? '"' : ']', at + 1) is >= 0 and int close ? close : code.Length;
                string inside = code[(at + 1)..end];
                label.Append(code[at] == '"' ? inside : "");
                isElapsed |= code[at] == '[' && inside.ToLowerInvariant() is "h" or "hh" or "m" or "mm" or "s" or "ss";
                at = end;
            }
            else if (code[at] is '\\' or '_' or '*')
            {
                label.Append(code[at] == '\\' && at + 1 < code.Length ? code.AsSpan(at + 1, 1) : []);
                at++;
            }
            else
            {
                symbols.Append(char.ToLowerInvariant(code[at]));
            }
        }

        return (symbols.Replace("general", "#").ToString(), label.ToString(), isElapsed);
    }
}
