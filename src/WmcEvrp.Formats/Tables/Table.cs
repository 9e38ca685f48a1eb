namespace WmcEvrp.Formats.Tables;

/// <summary>One way to see a file as rows: a text with one separator, a workbook's sheet, or GeoJSON features.</summary>
internal sealed record Table
{
    /// <summary>The file, and its sheet, as messages name them.</summary>
    public required string Name { get; init; }

    /// <summary>The name of the sheet or the file, which may say what the table lists.</summary>
    public string Title { get; init; } = "";

    /// <summary>How the rows were found, for the user to check.</summary>
    public required string Description { get; init; }

    /// <summary>What messages call a row.</summary>
    public required string RowNoun { get; init; }

    /// <summary>What a row stands for, where messages have no name for it.</summary>
    public string Subject { get; init; } = "site";

    /// <summary>The filled rows. Each enumeration reads them anew.</summary>
    public required IEnumerable<Row> Rows { get; init; }

    /// <summary>What separates the cells, where the file is text.</summary>
    public char? Separator { get; init; }

    public string Place(int row) => $"{Name}, {RowNoun} {row}";
}
