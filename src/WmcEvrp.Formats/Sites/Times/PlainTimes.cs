namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Decides what the plain numbers in a list's windows mean, from all of them together.</summary>
internal sealed class PlainTimes
{
    /// <summary>Day shifts hardly start before 4:00, so smaller numbers are no sign of clock digits.</summary>
    private const double EarliestDigits = 400;

    private const double LatestDigits = 2400;

    /// <summary>Five days in minutes, and 2:00 in seconds.</summary>
    private const double TooLateForMinutes = 7200;

    /// <summary>A spreadsheet's numbers for the first days of 2000 and 2100.</summary>
    private const double FirstSerialDate = 36_526, LastSerialDate = 73_051;

    private readonly HashSet<double> _numbers = [];
    private bool _hasPadded;
    private double _smallest = double.PositiveInfinity;

    /// <summary>Whether there is a plain number but 0, which means the same in every unit.</summary>
    public bool Any => _numbers.Count > 0;

    /// <summary>The largest number, or 0.</summary>
    public double Largest { get; private set; }

    /// <summary>The day to count from, where the numbers are days: the first if they are a spreadsheet's dates, or else 0.</summary>
    public double FirstDay => _smallest >= FirstSerialDate && Largest < LastSerialDate ? Math.Floor(_smallest) : 0;

    /// <summary>The minutes of 830 or 8.30. Without <paramref name="isDigits"/>, a whole number up to 24 is an hour.</summary>
    public static double? ClockOf(double number, bool isDigits) =>
        TimeUnits.Minutes(!isDigits && number <= 24 && double.IsInteger(number) ? number * 100 : number, TimeUnit.Clock);

    public void Add(WrittenTime? time)
    {
        if (time is { Unit: null, Number.Value: > 0 and var number })
        {
            _numbers.Add(number);
            _hasPadded |= time.Value.IsPadded;
            _smallest = Math.Min(_smallest, number);
            Largest = Math.Max(Largest, number);
        }
    }

    /// <summary>The unit, and the notice where another reading is likely too.</summary>
    /// <param name="stated">The unit that the heading states, if any.</param>
    /// <param name="isAbstract">Whether the list is in a plane, whose times may have any scale.</param>
    public (TimeUnit Unit, string? Doubt) Choose(TimeUnit? stated, bool isAbstract)
    {
        // "Opening hours" names the column, and stands above 0830 or 510 as well.
        stated = stated == TimeUnit.Hours && Largest >= EarliestDigits ? null : stated;
        bool isDotted = Largest <= 24 && _numbers.All(number => IsQuarter(TimeUnits.Tidy(number * 100))) && !_numbers.All(double.IsInteger);
        bool isDigits = LookLikeClockDigits();
        return stated switch
        {
            TimeUnit.Hours when isDotted && !_hasPadded =>
                (TimeUnit.Hours, "The windows are read as hours, so 8.30 is 8:18. If it is 8:30, give --window-unit clock."),
            not (null or TimeUnit.Hours) => (stated.Value, null),
            _ when _hasPadded => (TimeUnit.Clock, null),
            TimeUnit.Hours => (TimeUnit.Hours, null),
            _ when !Any => (TimeUnit.Minutes, null),
            _ when !isAbstract && (isDotted || (isDigits && Largest > TimeUnits.Day && _numbers.Any(number => number % 30 != 0))) =>
                (TimeUnit.Clock, $"The windows are read as clock times, so {(isDotted ? "8.30" : "830")} is 8:30. "
                    + "If they are not, give --window-unit minutes or hours."),
            _ when !isAbstract && FirstDay > 0 && !_numbers.All(double.IsInteger) => (TimeUnit.Days,
                "The windows are read as a spreadsheet's dates, from the first day's midnight. If they are not, give --window-unit."),
            _ when isDigits => (TimeUnit.Minutes, AsMinutes("could be clock times. If 900 is 9:00, give --window-unit clock.")),
            _ when isAbstract => (TimeUnit.Minutes, null),
            _ when Largest <= 1 => (TimeUnit.Minutes, AsMinutes("all end by 1. If they are fractions of a day, give --window-unit days.")),
            _ when Largest <= 24 =>
                (TimeUnit.Minutes, AsMinutes("all end by 24. Write times of day as 8:30, or give --window-unit hours.")),
            _ when _smallest >= TooLateForMinutes =>
                (TimeUnit.Minutes, AsMinutes("all are five days or more. If they are seconds, give --window-unit seconds.")),
            _ => (TimeUnit.Minutes, null),
        };

        static string AsMinutes(string doubt) => $"The windows are read as minutes, but {doubt}";
    }

    /// <summary>Whether all are times of day once a colon is put in, and are no rounder as minutes than they are as such.</summary>
    private bool LookLikeClockDigits() =>
        _numbers.Count > 1 && Largest <= LatestDigits && (_smallest >= EarliestDigits || Largest > TimeUnits.Day)
        && _numbers.All(number => number % 100 < TimeUnits.Hour && (number % 5 == 0 || IsQuarter(number)))
        && (_numbers.All(IsQuarter) || _numbers.Any(number => number % 15 != 0));

    /// <summary>Whether the last two digits are minutes that people choose.</summary>
    private static bool IsQuarter(double digits) => digits % 100 is 0 or 15 or 30 or 45 or 59;
}
