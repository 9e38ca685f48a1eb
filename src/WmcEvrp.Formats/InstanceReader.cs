using WmcEvrp.Formats.Routing;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats;

/// <summary>Reads an instance from a file of any supported format. The content decides the format, not the extension.</summary>
public static class InstanceReader
{
    /// <summary>Reads a file.</summary>
    /// <exception cref="InputException">The file cannot be read, is past a limit, or does not give a valid instance.</exception>
    public static ReadResult Read(string path)
    {
        Source source = Source.Open(path);
        var remarks = new Remarks();
        (Instance instance, InputFormat format) =
            source.IsJson ? (InstanceFile.Read(source.OpenText(), source.Name), InputFormat.InstanceJson)
            : TsplibParser.Recognises(source) ? (TsplibReader.Read(source, remarks), InputFormat.Tsplib)
            : SolomonReader.Recognises(source) ? (SolomonReader.Read(source), InputFormat.Solomon)
            : throw source.Fault("no reader knows this format");
        instance.Validate();
        return new ReadResult { Instance = instance, Format = format, Understood = remarks.Understood, Notices = remarks.Notices };
    }
}
