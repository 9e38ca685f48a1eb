using System.CommandLine;
using System.Globalization;

namespace WmcEvrp.Cli;

/// <summary>Options that take a time: a number in the instance's unit, or hours and minutes for minutes since midnight.</summary>
internal static class TimeOption
{
    public static Option<double> Required(string name, string description) => new(name)
    {
        HelpName = "TIME",
        Description = description,
        Required = true,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (Parse(text) is >= 0 and <= FieldFault.LargestFigure and double time)
            {
                return time;
            }

            result.AddError($"{name}: \"{text}\" is not a time; give a number from 0 up, or hours and minutes such as 12:30");
            return 0;
        },
    };

    private static double? Parse(string text) => text.Split(':') switch
    {
        [var number] => double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double time) ? time : null,
        [var hours, { Length: 2 } minutes] when Whole(minutes) < 60 => (60.0 * Whole(hours)) + Whole(minutes),
        _ => null,
    };

    private static int? Whole(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}
