namespace WmcEvrp.Formats;

/// <summary>Collects what a reader has to tell the user.</summary>
internal sealed class Remarks
{
    /// <inheritdoc cref="ReadResult.Understood"/>
    public List<string> Understood { get; } = [];

    /// <inheritdoc cref="ReadResult.Notices"/>
    public List<string> Notices { get; } = [];
}
