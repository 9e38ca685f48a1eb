using WmcEvrp.Replanning;

namespace WmcEvrp.Json;

/// <summary>Reads files of changes to a day, in the format <c>wmc-evrp/changes/1</c>.</summary>
/// <remarks>It is as strict as <see cref="InstanceFile"/>. <see cref="RestOfDay"/> checks the changes against the plan.</remarks>
public static class ChangesFile
{
    private static readonly FileFormat Format = new("changes", "a file of changes", ignoresUnknownKeys: false);

    /// <summary>Reads the changes in a file. The instance gives the sites' names.</summary>
    /// <exception cref="InputException">The file cannot be opened, does not hold changes, or has a name that fits no one site.</exception>
    public static DayChanges Read(string path, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Parse(JsonText.Load(path), instance);
    }

    /// <summary>Reads the changes in a stream, which is left open. The instance gives the sites' names.</summary>
    /// <exception cref="InputException">The stream does not hold changes, or has a name that fits no one site.</exception>
    public static DayChanges Read(Stream stream, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Parse(JsonText.Load(stream, "changes"), instance);
    }

    private static DayChanges Parse(JsonText text, Instance instance)
    {
        instance.Validate();
        return Format.Read(text, ChangesContext.Files.ChangesJson, json => json.ToChanges(instance));
    }
}
