using System.CommandLine;

namespace WmcEvrp.Cli.Output;

/// <summary>A command's results. Files are written before standard output, which may stall, and no failure stops the others.</summary>
internal sealed class OutputQueue
{
    private readonly List<Action> _files = [];
    private readonly List<Action> _printed = [];

    public void Add(ParseResult arguments, OutputFile file, Action<Stream> write) =>
        (file.Prints(arguments) ? _printed : _files).Add(() => file.Write(arguments, write));

    public void Add(string path, Action<Stream> write) => _files.Add(() => OutputFile.Save(path, write));

    /// <summary>Adds text for standard output. Where it only repeats what is saved, failing to print it is a warning.</summary>
    public void Print(Func<string> text, bool isSaved) =>
        _printed.Add(isSaved ? () => StandardStreams.PrintIfPossible(text()) : () => Console.Out.Write(text()));

    /// <exception cref="IOException">Something could not be written. The one line of the message names each such thing.</exception>
    public void WriteAll()
    {
        var faults = new List<Exception>();
        foreach (Action write in _files.Concat(_printed))
        {
            try
            {
                write();
            }
            catch (Exception fault) when (fault is IOException or InputException)
            {
                faults.Add(fault);
            }
        }

        if (faults.Count > 0)
        {
            throw new IOException(string.Join("; ", faults.Select(fault => fault.Message)), faults[0]);
        }
    }
}
