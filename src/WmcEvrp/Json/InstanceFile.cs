namespace WmcEvrp.Json;

/// <summary>Reads and writes instance files, in the format <c>wmc-evrp/instance/1</c>.</summary>
/// <remarks>
/// A byte-order mark, UTF-16, comments, trailing commas and keys in any letter case are fine. An unknown or repeated key is refused.
/// </remarks>
public static class InstanceFile
{
    /// <summary>Reads and validates the instance in a file.</summary>
    /// <exception cref="InputException">The file cannot be opened, or does not hold a valid instance.</exception>
    public static Instance Read(string path) => Parse(JsonText.Load(path));

    /// <summary>Reads and validates the instance in a stream, which is left open.</summary>
    /// <exception cref="InputException">The stream does not hold a valid instance.</exception>
    public static Instance Read(Stream stream) => Read(stream, "instance");

    /// <summary>Reads from a stream, which is left open. <paramref name="name"/> is what messages call it.</summary>
    /// <inheritdoc cref="Read(Stream)"/>
    public static Instance Read(Stream stream, string name) => Parse(JsonText.Load(stream, name));

    /// <summary>Writes an instance to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The instance is not valid, or too large to be read back. Nothing is written.</exception>
    public static void Write(string path, Instance instance) => WholeFile.Write(path, stream => Write(stream, instance));

    /// <summary>Writes an instance as UTF-8 to a stream, which is left open. Figures at their defaults are left out.</summary>
    /// <exception cref="InputException">The instance is not valid, or too large to be read back. Nothing is written.</exception>
    public static void Write(Stream stream, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(instance);
        instance.Validate();
        InstanceSize.Check(instance);
        using var layout = new LayoutStream(stream);
        layout.Serialize(InstanceJson.From(instance), FileContext.Files.InstanceJson);
    }

    /// <summary>Writes the bytes whose hash identifies a valid instance of any size. They must stay the same in every version.</summary>
    internal static void WriteForHash(Stream stream, Instance instance)
    {
        using var layout = new LayoutStream(stream) { EscapesControls = false };
        layout.Serialize(InstanceJson.From(instance), FileContext.Files.InstanceJson);
    }

    private static Instance Parse(JsonText text)
    {
        InstanceJson json = FileFormat.Instance.Read(text, FileContext.Files.InstanceJson);
        try
        {
            return json.ToInstance();
        }
        catch (InputException fault)
        {
            throw text.Locate(fault);
        }
    }
}
