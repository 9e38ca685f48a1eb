using WmcEvrp.Formats.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Roads.Services;

/// <summary>One matrix of a routing service's reply, lined up with the sites.</summary>
internal sealed class ReplyTable : RoadTable
{
    /// <summary>OSRM's figures for points on one stretch of road may fall a little below 0, down to these.</summary>
    private const double LowestKm = -0.1;
    private const double LowestMinutes = -0.5;

    private readonly Remarks _remarks = new();
    private readonly ServiceReply _reply;
    private readonly ReplyMatrix _matrix;
    private readonly MatrixRequest _request;
    private readonly ReplyOrder _order;
    private (int From, int To)? _firstNegative;

    private ReplyTable(ServiceReply reply, ReplyMatrix matrix, MatrixRequest request)
    {
        _reply = reply;
        _matrix = matrix;
        _request = request;
        _order = new ReplyOrder(reply, matrix, request.Sites, _remarks);
        RoadUnit? stated = request.Measure == Measure.Distances ? reply.DistanceUnit : reply.DurationUnit;
        Unit = request.Unit ?? stated ?? request.Measure.BaseUnit;
    }

    public override string Name => _reply.Name;

    public override RoadUnit Unit { get; }

    public override double this[int from, int to]
    {
        get
        {
            double written = Written(from, to);
            if (written >= 0)
            {
                return Unit.Convert(written);
            }

            // Other programs write -1 for no road.
            bool isSmall = Unit.Convert(written) >= (_request.Measure == Measure.Distances ? LowestKm : LowestMinutes)
                && (written != -1 || _reply.Service == RoutingService.Osrm);
            _firstNegative ??= from == to ? null : (from, to);
            return isSmall ? 0 : double.NaN;
        }
    }

    /// <summary>The matrix that is asked for, or null where the reply lacks it.</summary>
    public static ReplyTable? Of(ServiceReply reply, MatrixRequest request) =>
        (request.Measure == Measure.Distances ? reply.Distances : reply.Durations) is { } matrix
            ? new ReplyTable(reply, matrix, request)
            : null;

    public override InputException Fault(int from, int to) => new(
        $"{Name}, {_matrix.Key}[{_order.Rows[from]}][{_order.Columns[to]}]", ReplyMatrix.BadCell(Invariant($"\"{Written(from, to)}\"")));

    public override void Describe(Remarks remarks)
    {
        Measure measure = _request.Measure;
        remarks.Understood.Add(_reply.DistanceUnit is null ? "row = from" : $"from {_reply.Service.Name}");
        remarks.Understood.AddRange(_remarks.Understood);
        remarks.Understood.Add(Unit == measure.BaseUnit ? $"in {Unit.Name}" : $"turned into {measure.BaseUnit.Name} from {Unit.Name}");
        remarks.Notices.AddRange(_remarks.Notices);
        if (_firstNegative is var (from, to))
        {
            remarks.Notices.Add(Invariant($"{Name} has small negative {measure.Plural}, such as {Written(from, to)} {Leg(from, to)}. ")
                + "OSRM gives those for points close together, and they are read as 0.");
        }

        if (Estimates() is [var (start, end), ..] estimates)
        {
            remarks.Notices.Add($"{_reply.Service.Name} found no road for {Wording.Count(estimates.Count, "leg")} in {Name}, such as "
                + $"{Leg(start, end)}, and its estimates from straight lines are used. To close those legs, ask without fallback_speed.");
        }

        if (_reply.Warnings.Count > 0)
        {
            remarks.Notices.Add(
                $"{_reply.Service.Name} warns in {Name}: {Wording.List([.. _reply.Warnings.Select(text => $"\"{text}\"")])}.");
        }
    }

    private double Written(int from, int to) => _matrix.Rows[_order.Rows[from]][_order.Columns[to]];

    private string Leg(int from, int to) => $"from {_request.Sites.Shown(from)} to {_request.Sites.Shown(to)}";

    /// <summary>The estimated cells that are between two of the sites.</summary>
    private List<(int From, int To)> Estimates()
    {
        Dictionary<int, int> starts = SitesAt(_order.Rows);
        Dictionary<int, int> ends = SitesAt(_order.Columns);
        return [.. _reply.Estimates
            .Select(cell => (From: starts.GetValueOrDefault(cell.Row, -1), To: ends.GetValueOrDefault(cell.Column, -1)))
            .Where(leg => leg.From >= 0 && leg.To >= 0 && leg.From != leg.To)];

        static Dictionary<int, int> SitesAt(int[] indexes) => Enumerable.Range(0, indexes.Length).ToDictionary(site => indexes[site]);
    }
}
