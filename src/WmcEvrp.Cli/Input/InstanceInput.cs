using System.CommandLine;
using System.Text;
using WmcEvrp.Cli.Output;
using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Input;

/// <summary>The FILE argument and the options that say how to read it, shared by every command that takes an instance.</summary>
internal sealed class InstanceInput
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "An instance file, a site list (CSV, .xlsx, GeoJSON, KML), a VROOM request, or a VRPLIB, Solomon, Li & Lim,"
            + " Schneider or .evrp file.",
    };

    private readonly Option<string[]> _fleet = new("--fleet")
    {
        HelpName = "FILE",
        Description = "A table of vehicle or charger types (CSV, .xlsx), or JSON with their figures. It may be repeated.",
    };

    private readonly Option<string> _depot = Text("--depot", "NAME", "A site list's depot. Default: the row marked so, or else the first.");
    private readonly Option<string> _sheet = Text("--sheet", "NAME", "The workbook's sheet of sites.");
    private readonly Option<string> _vehiclesSheet = Text("--vehicles-sheet", "NAME", "Its sheet of vehicle types, or \"none\".");
    private readonly Option<string> _chargersSheet = Text("--chargers-sheet", "NAME", "Its sheet of charger types, or \"none\".");
    private readonly Option<string> _shipmentsSheet = Text("--shipments-sheet", "NAME", "Its sheet of shipments, or \"none\".");
    private readonly Option<string> _shipments = Text("--shipments", "FILE", "A table of shipments between the sites (CSV, .xlsx).");
    private readonly Option<string> _encoding = Text("--encoding", "NAME", "For text that is not Unicode. Default: windows-1252.");
    private readonly Option<bool> _skipInvalid = new("--skip-invalid") { Description = "Leaves out a site list's bad rows." };
    private readonly Option<DecimalMark?> _decimalMark = Choice<DecimalMark>("--decimal-mark", "Settles numbers such as 1.234 in a table.");
    private readonly Option<Rounding?> _rounding = Choice<Rounding>("--rounding", "How distances from positions are rounded.");
    private readonly Option<TimeUnit?> _windowUnit = Choice<TimeUnit>("--window-unit", "What plain numbers are in a site list's windows.");
    private readonly Option<TimeUnit?> _serviceUnit = Choice<TimeUnit>("--service-unit", "What plain numbers are in its service times.");
    private readonly Option<TimeUnit?> _rideUnit = Choice<TimeUnit>("--ride-unit", "What plain numbers are in its ride limits.");
    private readonly FigureOptions _figures;
    private readonly RoadInput _roads;
    private readonly ColumnOptions _columns;

    public InstanceInput(Command command)
    {
        command.Add(_file);
        command.Add(_fleet);
        _figures = new FigureOptions(command);
        command.Add(_rounding);
        _roads = new RoadInput(command);
        Option[] options =
        [
            _shipments, _depot, _sheet, _vehiclesSheet, _chargersSheet, _shipmentsSheet, _skipInvalid, _decimalMark, _windowUnit,
            _serviceUnit, _rideUnit, _encoding,
        ];
        foreach (Option option in options)
        {
            command.Add(option);
        }

        _columns = new ColumnOptions(command);
    }

    /// <summary>The files that <see cref="Read"/> opens.</summary>
    public IEnumerable<string> Paths(ParseResult arguments) =>
        (arguments.GetValue(_fleet) ?? []).Prepend(arguments.GetValue(_file)).Append(arguments.GetValue(_shipments))
            .OfType<string>().Concat(_roads.Paths(arguments));

    /// <summary>Reads the instance, and prints what was understood to standard error.</summary>
    public Instance Read(ParseResult arguments) => ReadWhole(arguments).Instance;

    /// <inheritdoc cref="Read"/>
    public ReadResult ReadWhole(ParseResult arguments) => ReadFile(arguments, arguments.GetRequiredValue(_file));

    /// <summary>Reads the file, or a folder's files but for plans, notes and those that options name. Each takes its file's name.</summary>
    public Instance[] ReadAll(ParseResult arguments)
    {
        string path = arguments.GetRequiredValue(_file);
        string[] others = [".plan.json", ".sol", ".md"], named = [.. Paths(arguments).Where(File.Exists).Select(Path.GetFullPath)];
        string[] files = Directory.Exists(path)
            ? [.. Directory.GetFiles(path, "*", new EnumerationOptions()).Where(IsInstance).Order(StringComparer.Ordinal)]
            : [path];
        return files.Length > 0
            ? [.. files.Select(file => ReadFile(arguments, file).Instance with { Name = Path.GetFileName(file) })]
            : throw new InputException(path, "the folder holds no instance");

        bool IsInstance(string file) =>
            !named.Contains(Path.GetFullPath(file)) && !others.Any(ending => file.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
    }

    private ReadResult ReadFile(ParseResult arguments, string path)
    {
        ReadResult result = InstanceReader.Read(path, _roads.Read(arguments) with
        {
            Depot = arguments.GetValue(_depot),
            Sheet = arguments.GetValue(_sheet),
            VehiclesSheet = UnlessNone(arguments.GetValue(_vehiclesSheet)),
            ChargersSheet = UnlessNone(arguments.GetValue(_chargersSheet)),
            ShipmentsFile = arguments.GetValue(_shipments),
            ShipmentsSheet = UnlessNone(arguments.GetValue(_shipmentsSheet)),
            SkipInvalid = arguments.GetValue(_skipInvalid),
            Columns = _columns.Read(arguments),
            LoadColumns = _columns.ReadLoads(arguments),
            DecimalMark = arguments.GetValue(_decimalMark),
            WindowUnit = arguments.GetValue(_windowUnit),
            ServiceUnit = arguments.GetValue(_serviceUnit),
            RideUnit = arguments.GetValue(_rideUnit),
            Encoding = arguments.GetValue(_encoding) is { } name ? FindEncoding(name) : null,
            MoreFleetFiles = arguments.GetValue(_fleet) ?? [],
            Figures = _figures.Read(arguments),
            Rounding = arguments.GetValue(_rounding),
        });
        foreach (string line in result.Understood)
        {
            arguments.InvocationConfiguration.Error.WriteLine(Printable.Line(line));
        }

        Notices.Write(arguments.InvocationConfiguration.Error, result.Notices);
        return result;
    }

    private static string? UnlessNone(string? name) => name is "none" ? "" : name;

    private static Encoding FindEncoding(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            string number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(number, out int codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new InputException("--encoding", $"\"{name}\" is not known; give a name such as windows-1251 or shift_jis", fault);
        }
    }

    private static Option<string> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    /// <summary>The default parser would take a number for a name.</summary>
    private static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string words = string.Join('|', Enum.GetNames<T>()).ToLowerInvariant();
        return new(name)
        {
            HelpName = words,
            Description = description,
            CustomParser = result =>
            {
                T? value = Json.Keywords.Find<T>(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError($"{name}: \"{result.Tokens[0].Value}\" is not one of {words}");
                }

                return value;
            },
        };
    }
}
