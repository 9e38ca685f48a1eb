using System.Text;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>Reads the keys and sections of a TSPLIB file. Any key that it does not know might change the problem, and is refused.</summary>
internal sealed class TsplibParser(Source source)
{
    private const int LinesToRecognise = 30;

    private readonly LineScanner _lines = new(source);
    private readonly TsplibFile _file = new();
    private readonly HashSet<string> _seen = [];

    public static bool Recognises(Source source)
    {
        var lines = new LineScanner(source);
        for (int count = 0; count < LinesToRecognise && lines.NextLine(); count++)
        {
            string key = ReadKey(lines);
            if (key is "NODE_COORD_SECTION" or "EDGE_WEIGHT_TYPE" or "EDGE_WEIGHT_SECTION" or "DEMAND_SECTION"
                || (key is "DIMENSION" && lines.AtNumber))
            {
                return true;
            }
        }

        return false;
    }

    public TsplibFile Parse()
    {
        _lines.NextLine();
        while (!_lines.AtEnd)
        {
            if (_lines.Rest[0] == '#')
            {
                _lines.NextLine();
                continue;
            }

            string key = ReadKey(_lines);
            if (key is "EOF")
            {
                _file.HasEnd = true;
                return _lines.NextLine() && _lines.Rest[0] != '#' ? throw _lines.Fault("there is more after EOF") : _file;
            }

            if (key.Length == 0)
            {
                throw _lines.Fault($"a key or a section's name is expected, not {PlainText.Quote(_lines.RestText)}");
            }

            if (!_seen.Add(key) && key is not "COMMENT")
            {
                throw _lines.Fault($"{key} is given twice");
            }

            if (key.EndsWith("_SECTION", StringComparison.Ordinal))
            {
                ReadSection(key);
            }
            else
            {
                ReadValue(key);
                _lines.RequireLineEnd();
                _lines.NextLine();
            }
        }

        return _file;
    }

    /// <summary>Reads the line's first word in capitals, and the colon after it.</summary>
    private static string ReadKey(LineScanner lines)
    {
        ReadOnlySpan<byte> rest = lines.Rest;
        int length = 0;
        while (length < Math.Min(rest.Length, 64) && (char.IsAsciiLetter((char)rest[length]) || rest[length] == '_'))
        {
            length++;
        }

        string key = Encoding.ASCII.GetString(rest[..length]).ToUpperInvariant();
        lines.Skip(length);
        lines.Skip(lines.Rest is [(byte)':', ..] ? 1 : 0);
        return key;
    }

    private void ReadValue(string key)
    {
        switch (key)
        {
            case "NAME": _file.Name = Text(); break;
            case "COMMENT": _file.Comment ??= Text(); Text(); break;
            case "TYPE": _file.Type = Word(); break;
            case "EDGE_WEIGHT_TYPE": _file.WeightType = Word(); break;
            case "EDGE_WEIGHT_FORMAT": _file.WeightFormat = Word(); break;
            case "DIMENSION": _file.Dimension = NodeCount(key); break;
            case "STATIONS": _file.Stations = NodeCount(key); break;
            case "VEHICLES": _file.Vehicles = _lines.Count(key); break;
            case "CAPACITY": _file.Capacity = _lines.NonNegative(key); break;
            case "ENERGY_CAPACITY": _file.Battery = _lines.NonNegative(key); break;
            case "ENERGY_CONSUMPTION": _file.Consumption = _lines.NonNegative(key); break;
            case "DISTANCE": _file.RouteLimit = _lines.NonNegative(key); break;
            case "SERVICE_TIME": _file.ServiceTime = _lines.NonNegative(key); break;
            case "VEHICLES_FIXED_COST": _file.FixedCost = _lines.NonNegative(key); break;
            case "VEHICLES_UNIT_DISTANCE_COST": _file.DistanceCost = _lines.NonNegative(key); break;
            case "VEHICLES_MAX_DISTANCE": _file.MaxDistance = _lines.NonNegative(key); break;
            case "VEHICLES_MAX_DURATION": _file.MaxDuration = _lines.NonNegative(key); break;
            case "OPTIMAL_VALUE" or "BEST_KNOWN" or "DISPLAY_DATA_TYPE" or "NODE_COORD_TYPE": Text(); break;
            default: throw Unsupported(key);
        }
    }

    private void ReadSection(string key)
    {
        int dimension = _file.Dimension ?? throw _lines.Fault($"DIMENSION must come before {key}"), last = dimension + _file.Stations;
        InputException unsupported = Unsupported(key);
        if (!_lines.HasWord)
        {
            _lines.NextLine();
        }

        switch (key)
        {
            case "NODE_COORD_SECTION" when _file.WeightType?.EndsWith("_3D", StringComparison.Ordinal) is true:
                _file.Coordinates = NodeSection.Read(_lines, key, last, "x", "y", "z");
                break;
            case "NODE_COORD_SECTION": _file.Coordinates = NodeSection.Read(_lines, key, last, "x", "y"); break;
            case "DEMAND_SECTION": _file.Demands = NodeSection.Read(_lines, key, last, "the demand"); break;
            case "SERVICE_TIME_SECTION": _file.ServiceTimes = NodeSection.Read(_lines, key, last, "the service time"); break;
            case "TIME_WINDOW_SECTION":
                _file.Windows = NodeSection.Read(_lines, key, last, "the window's start", "the window's end");
                break;
            case "PRIZE_SECTION": _file.Prizes = NodeSection.Read(_lines, key, last, "the prize"); break;
            case "CAPACITY_SECTION": _file.Capacities = ReadFigures(key, "the capacity"); break;
            case "VEHICLES_FIXED_COST_SECTION": _file.FixedCosts = ReadFigures(key, "the fixed cost"); break;
            case "VEHICLES_UNIT_DISTANCE_COST_SECTION": _file.DistanceCosts = ReadFigures(key, "the distance cost"); break;
            case "VEHICLES_MAX_DISTANCE_SECTION": _file.MaxDistances = ReadFigures(key, "the longest distance"); break;
            case "VEHICLES_MAX_DURATION_SECTION": _file.MaxDurations = ReadFigures(key, "the longest duration"); break;
            case "VEHICLES_DEPOT_SECTION": _file.Homes = ReadVehicles(key, () => _lines.Count("the depot's node")); break;
            case "VEHICLES_ALLOWED_CLIENTS_SECTION": _file.AllowedNodes = ReadVehicles(key, ReadNodesOfLine); break;
            case "EDGE_WEIGHT_SECTION": _file.Weights = EdgeWeights.Read(_lines, _file.WeightFormat, dimension); break;
            case "DEPOT_SECTION": ReadNodeList(_file.Depots, last); break;
            case "STATIONS_COORD_SECTION": ReadNodeList(_file.StationNodes, last); break;
            case "DISPLAY_DATA_SECTION":
                while (_lines.AtNumber)
                {
                    _lines.NextLine();
                }

                break;
            default: throw unsupported;
        }
    }

    private double[] ReadFigures(string key, string what) => ReadVehicles(key, () => _lines.NonNegative(what));

    private T[] ReadVehicles<T>(string key, Func<T> readValue)
    {
        int vehicles = _file.Vehicles ?? throw _lines.Fault($"VEHICLES must come before {key}");
        _file.ListsVehicles = true;
        return vehicles >= 1 && vehicles <= Instance.MaxSites
            ? VehicleSection.Read(_lines, key, vehicles, readValue)
            : throw _lines.Fault($"VEHICLES is {vehicles}, and {key} may list from 1 to {Instance.MaxSites}");
    }

    private List<int> ReadNodesOfLine()
    {
        var nodes = new List<int>();
        while (_lines.HasWord)
        {
            nodes.Add(_lines.Count("the node's number"));
        }

        return nodes;
    }

    private void ReadNodeList(List<int> nodes, int last)
    {
        for (; _lines.AtNumber; _lines.NextLine())
        {
            while (_lines.HasWord && !_lines.Rest.SequenceEqual("-1"u8))
            {
                int node = _lines.Count("the node's number");
                nodes.Add(node <= last && nodes.Count <= last ? node : throw _lines.Fault($"node {node} is beyond DIMENSION"));
            }
        }
    }

    private int NodeCount(string key) => _lines.NonNegative(key) is var count && count <= Instance.MaxSites && double.IsInteger(count)
        ? (int)count
        : throw _lines.Fault(
            FormattableString.Invariant($"{key} is {count}, and must be a whole number up to the limit of {Instance.MaxSites}"));

    private string Text()
    {
        string text = _lines.RestText;
        _lines.Skip(_lines.Rest.Length);
        return text is ['"', .., '"'] ? text[1..^1] : text;
    }

    private string Word() => Text().Split(' ', '\t')[0].ToUpperInvariant();

    private InputException Unsupported(string key) => _lines.Fault($"{key} is not supported, and leaving it out could change the problem");
}
