using System.Globalization;
using System.Numerics;
using Microsoft.Extensions.Configuration;

namespace WmcEvrp.Hosting;

/// <summary>One value of the configuration, which reads the same in every culture.</summary>
internal sealed class Setting(IConfigurationSection section)
{
    /// <summary>A later source takes back an earlier one's value by leaving it empty.</summary>
    public bool IsEmpty => string.IsNullOrWhiteSpace(section.Value) && !section.GetChildren().Any();

    private string Text => section.Value?.Trim() ?? throw Fault("it must be one value, rather than a list or keys");

    public InputException Fault(string cause) => new($"configuration {section.Path}", cause);

    public T ToWhole<T>()
        where T : IBinaryInteger<T> =>
        T.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out T? number) ? number : throw Not("a whole number in range");

    public double ToNumber() => Number() ?? throw Not("a number such as 1250.5");

    public bool ToSwitch() => bool.TryParse(Text, out bool isOn) ? isOn : throw Not("true or false");

    /// <summary>The framework would read "10" as ten days, and "0:30" as half an hour.</summary>
    public TimeSpan ToTime() =>
        Number() is { } seconds && Math.Abs(seconds) < TimeSpan.MaxValue.TotalSeconds ? TimeSpan.FromSeconds(seconds)
        : Text.Split(':') is [var hours, _, _] && TimeSpan.TryParse(Text, CultureInfo.InvariantCulture, out TimeSpan time)
            && (time.Days == 0 || hours.Contains('.', StringComparison.Ordinal)) ? time
        : throw Not("seconds such as 2.5, or a time such as 00:01:30 or 1.00:00:00");

    public T ToWord<T>()
        where T : struct, Enum =>
        Array.Find(Enum.GetNames<T>(), word => word.Equals(Text, StringComparison.OrdinalIgnoreCase)) is { } known
            ? Enum.Parse<T>(known)
            : throw Not($"one of {string.Join(", ", Enum.GetNames<T>())}");

    /// <summary>A list, or names between commas, as an environment variable has them. Where both are given, the latter win.</summary>
    public IEnumerable<string> ToNames() => section.Value is { Length: > 0 } names
        ? names.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        : section.GetChildren().Select(child => new Setting(child)).Where(item => !item.IsEmpty).Select(item => item.Text);

    private double? Number() =>
        double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    private InputException Not(string expected) => Fault($"\"{Text}\" is not {expected}");
}
