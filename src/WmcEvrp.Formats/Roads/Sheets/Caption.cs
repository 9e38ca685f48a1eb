namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>A text that states a table's unit.</summary>
/// <param name="Text">The text.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="IsHeading">Whether it heads the numbers' own column, rather than being a corner cell, a title or a sheet's name.</param>
internal sealed record Caption(string Text, RoadUnit Unit, bool IsHeading = false)
{
    /// <summary>The first of the texts that states a unit.</summary>
    public static Caption? Among(IEnumerable<string> texts, Measure measure) => texts
        .Select(text => UnitWords.UnitIn(text, measure) is { } unit ? new Caption(text, unit) : null)
        .FirstOrDefault(caption => caption is not null);

    /// <summary>What the first of the texts that names a measure says that the table holds.</summary>
    public static Measure? MeasureAmong(IEnumerable<string> texts) =>
        texts.Select(UnitWords.MeasureIn).FirstOrDefault(measure => measure is not null);
}
