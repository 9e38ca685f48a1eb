using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace WmcEvrp.Cli;

/// <summary>Options that take a number in a range. The default parser would read <c>0,5</c> as 5.</summary>
internal static class NumberOption
{
    public static Option<double?> TimeLimit(string description) => Create("--time-limit", "SECONDS", description, 0, 1e6);

    public static Option<T?> Create<T>(string name, string valueName, string description, T least, T most, string advice = "")
        where T : struct, INumber<T> => new(name)
        {
            HelpName = valueName,
            Description = description,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T value) && value >= least && value <= most)
                {
                    return value;
                }

                string kind = typeof(T) == typeof(double) ? "a number" : "a whole number";
                string hint = text.Contains(',', StringComparison.Ordinal) ? "; write it with no comma" : advice;
                result.AddError(FormattableString.Invariant($"{name}: \"{text}\" is not {kind} from {least} to {most}{hint}"));
                return null;
            },
        };
}
