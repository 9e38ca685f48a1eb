using System.Buffers.Text;

namespace WmcEvrp.Json;

/// <summary>Refuses an instance whose file the reader would refuse for its size, before any of it is written.</summary>
internal static class InstanceSize
{
    /// <summary>A double takes at most 24 characters, and a comma and a space follow it.</summary>
    private const int MostCellBytes = 26;

    /// <summary>More than the keys and figures of a site take, and more than those of a shipment or a type of vehicle or charger.</summary>
    private const int MostEntryBytes = 1024;

    /// <summary>More than a window takes, and more than a skill or a named load takes beside its name.</summary>
    private const int MostItemBytes = 64;

    /// <summary>A character that is escaped, such as <c>\u001B</c>.</summary>
    private const int MostLetterBytes = 6;

    /// <summary>Most instances are plainly small enough. Others have their matrices measured, and close cases a trial write.</summary>
    /// <exception cref="InputException">The file, or one text in it, would be too large.</exception>
    public static void Check(Instance instance, long maxBytes = JsonText.MaxBytes)
    {
        string[] itemNames =
        [
            .. instance.Sites.SelectMany(site => site.Skills.Concat(site.Demands.Keys).Concat(site.Pickups.Keys)),
            .. instance.Shipments.SelectMany(shipment => shipment.Amounts.Keys),
            .. instance.Vehicles.SelectMany(vehicle => vehicle.Skills.Concat(vehicle.Capacities.Keys)),
        ];
        string?[] texts =
        [
            instance.Name,
            instance.Description,
            .. instance.Sites.Select(site => site.Name),
            .. instance.Vehicles.Select(vehicle => vehicle.Name),
            .. instance.Chargers.Select(charger => charger.Name),
            .. itemNames,
        ];
        long entries = 1L + instance.Sites.Count + instance.Shipments.Count + instance.Vehicles.Count + instance.Chargers.Count;
        long items = itemNames.Length + instance.Sites.Sum(site => (long)site.Windows.Count);
        TravelMatrix[] matrices = [.. new[] { instance.Travel.Distances, instance.Travel.Durations }.OfType<TravelMatrix>()];
        long mostOtherBytes = texts.Sum(MostBytes) + (entries * MostEntryBytes) + (items * MostItemBytes);
        long matrixBytes = matrices.Sum(matrix => (long)matrix.Size * matrix.Size * MostCellBytes);
        if (matrixBytes + mostOtherBytes > maxBytes)
        {
            matrixBytes = 0;
            foreach (TravelMatrix matrix in matrices)
            {
                for (int row = 0; row < matrix.Size; row++)
                {
                    matrixBytes += RowBytes(matrix, row);
                    Refuse(matrixBytes, longestText: 0);
                }
            }
        }

        if (matrixBytes + mostOtherBytes > maxBytes || texts.Max(MostBytes) > ShapeCheck.MaxTextBytes)
        {
            using var trial = new LayoutStream(Stream.Null) { CheckSize = Refuse };
            trial.Serialize(InstanceJson.From(instance), FileContext.Files.InstanceJson);
        }

        void Refuse(long bytes, int longestText)
        {
            if (longestText > ShapeCheck.MaxTextBytes)
            {
                throw new InputException(
                    "instance", $"a name or the description is longer than a file's limit of {ShapeCheck.MaxTextBytes >> 20} MiB a text");
            }

            if (bytes > maxBytes)
            {
                string cure = matrices.Length > 0
                    ? "solve it on one machine from its own files, or give its matrices fewer digits"
                    : "shorten its names";
                throw new InputException("instance", $"as a file it would be larger than the limit of {maxBytes >> 20} MiB; {cure}");
            }
        }
    }

    private static long MostBytes(string? text) => (long)MostLetterBytes * (text?.Length ?? 0);

    private static long RowBytes(TravelMatrix matrix, int row)
    {
        Span<byte> digits = stackalloc byte[MostCellBytes];
        long bytes = 0;
        for (int column = 0; column < matrix.Size; column++)
        {
            double cell = matrix[row, column];
            bytes += double.IsFinite(cell) && Utf8Formatter.TryFormat(cell, digits, out int length) ? length : "null".Length;
            bytes += ", ".Length;
        }

        return bytes;
    }
}
