using System.CommandLine;
using WmcEvrp.Exact;

namespace WmcEvrp.Cli.Output;

/// <summary>The <c>--export</c> option: the MILP as a file for another solver.</summary>
internal sealed class ModelOutput
{
    private readonly Option<string> _path = new("--export")
    {
        HelpName = "MODEL",
        Description = "Writes the MILP to a .lp or .mps file, in place of a proof.",
    };

    public ModelOutput(Command command) => command.Add(_path);

    /// <summary>Writes the model, and returns false where none is asked for.</summary>
    public bool TryWrite(ParseResult arguments, Instance instance)
    {
        if (arguments.GetValue(_path) is not { } path)
        {
            return false;
        }

        if (((string[])["--output", "--start", "--method"]).FirstOrDefault(name => arguments.GetResult(name) is not null) is { } unused)
        {
            throw new InputException(unused, "it has no use with --export, which proves nothing; run the command once for each");
        }

        Action<TextWriter, Instance> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".LP" => MilpExport.WriteLp,
            ".MPS" => MilpExport.WriteMps,
            _ => throw new InputException("--export", $"\"{path}\" must end in .lp or .mps, which chooses the format"),
        };
        OutputFile.Save(path, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true);
            write(writer, instance);
        });
        arguments.InvocationConfiguration.Error.WriteLine($"Wrote the MILP to {Printable.Line(path)}.");
        return true;
    }
}
