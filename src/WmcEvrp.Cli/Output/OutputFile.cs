using System.CommandLine;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Output;

/// <summary>An option such as <c>--output</c>: a file that is written whole or not at all, or <c>-</c> for standard output.</summary>
internal sealed class OutputFile
{
    public const string StandardOutput = "-";

    private readonly Option<string> _path;

    public OutputFile(Command command, string valueName, string description)
        : this(command, new("--output", "-o") { HelpName = valueName, Description = description })
    {
    }

    public OutputFile(Command command, Option<string> option) => command.Add(_path = option);

    public string Name => _path.Name;

    /// <summary>The option's value, or <see langword="null"/> where it is not given.</summary>
    public string? PathIn(ParseResult arguments) => arguments.GetValue(_path);

    /// <summary>Refuses a path that cannot be written, before any long work is done. It changes no file.</summary>
    public void Check(ParseResult arguments)
    {
        if (PathIn(arguments) is { } path and not StandardOutput)
        {
            RequireFileName(path);
            Explain(path, () => WholeFile.CheckWritable(path));
        }
    }

    /// <summary>Writes a named file whole or not at all.</summary>
    /// <exception cref="IOException">It cannot be written. The message names it and gives the cause.</exception>
    public static void Save(string path, Action<Stream> write) => Explain(path, () => WholeFile.Write(path, write));

    /// <summary>Whether <see cref="Write"/> goes to standard output.</summary>
    public bool Prints(ParseResult arguments) => PathIn(arguments) is null or StandardOutput;

    /// <summary>Writes to the file, or to standard output where none is named.</summary>
    public void Write(ParseResult arguments, Action<Stream> write)
    {
        if (PathIn(arguments) is { } path and not StandardOutput)
        {
            RequireFileName(path);
            Save(path, write);
            return;
        }

        var output = new BufferedStream(StandardStreams.Output);
        write(output);
        output.Flush();
    }

    private static void Explain(string path, Action access)
    {
        try
        {
            access();
        }
        catch (Exception fault) when (fault is IOException { InnerException: null } or UnauthorizedAccessException)
        {
            // A fault with an inner one has been explained already.
            throw OutputStream.Explain(path, fault);
        }
    }

    private void RequireFileName(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InputException(Name, "the file's name is empty");
        }

        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException(path, $"it is a folder; {Name} needs a file's name");
        }
    }
}
