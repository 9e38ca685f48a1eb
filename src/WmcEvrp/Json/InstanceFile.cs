using System.Diagnostics.CodeAnalysis;

namespace WmcEvrp.Json;

/// <summary>Reads and writes instance files, in the format <c>wmc-evrp/instance/1</c>.</summary>
/// <remarks>
/// A byte-order mark, UTF-16, comments, trailing commas and keys in any letter case are fine. An unknown or repeated key is refused.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ before their optional token.")]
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

    /// <inheritdoc cref="Read(string)"/>
    public static Task<Instance> ReadAsync(string path, CancellationToken cancellationToken = default) =>
        JsonText.LoadAsync(path, Parse, cancellationToken);

    /// <inheritdoc cref="Read(Stream)"/>
    public static Task<Instance> ReadAsync(Stream stream, CancellationToken cancellationToken = default) =>
        ReadAsync(stream, "instance", cancellationToken);

    /// <inheritdoc cref="Read(Stream, string)"/>
    public static Task<Instance> ReadAsync(Stream stream, string name, CancellationToken cancellationToken = default) =>
        JsonText.LoadAsync(stream, name, Parse, cancellationToken);

    /// <summary>Writes an instance to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The instance is not valid, or too large to be read back. Nothing is written.</exception>
    public static void Write(string path, Instance instance) => WholeFile.Write(path, stream => Write(stream, instance));

    /// <summary>Writes an instance as UTF-8 to a stream, which is left open. Figures at their defaults are left out.</summary>
    /// <exception cref="InputException">The instance is not valid, or too large to be read back. Nothing is written.</exception>
    public static void Write(Stream stream, Instance instance) => Write(stream, instance, CancellationToken.None);

    /// <inheritdoc cref="Write(string, Instance)"/>
    public static Task WriteAsync(string path, Instance instance, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(instance);

        // Flushing to the disk and renaming have no asynchronous form.
        return Task.Run(() => WholeFile.Write(path, stream => Write(stream, instance, cancellationToken)), cancellationToken);
    }

    /// <inheritdoc cref="Write(Stream, Instance)"/>
    public static Task WriteAsync(Stream stream, Instance instance, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(instance);
        return Run();

        async Task Run()
        {
            using var layout = new LayoutStream(stream);
            await layout.SerializeAsync(Checked(instance), FileContext.Files.InstanceJson, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Writes the bytes whose hash identifies a valid instance of any size. They must stay the same in every version.</summary>
    internal static void WriteForHash(Stream stream, Instance instance)
    {
        using var layout = new LayoutStream(stream) { EscapesControls = false };
        layout.Serialize(InstanceJson.From(instance), FileContext.Files.InstanceJson);
    }

    internal static Instance Parse(JsonText text) =>
        FileFormat.Instance.Read(text, FileContext.Files.InstanceJson, json => json.ToInstance());

    private static void Write(Stream stream, Instance instance, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(instance);
        using var layout = new LayoutStream(stream) { CheckSize = (_, _) => cancellation.ThrowIfCancellationRequested() };
        layout.Serialize(Checked(instance), FileContext.Files.InstanceJson);
    }

    private static InstanceJson Checked(Instance instance)
    {
        instance.Validate();
        InstanceSize.Check(instance);
        return InstanceJson.From(instance);
    }
}
