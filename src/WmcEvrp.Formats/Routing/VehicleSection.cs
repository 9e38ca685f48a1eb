using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>A section with one line for each vehicle: its number, from 1, and then a value.</summary>
internal static class VehicleSection
{
    /// <summary>Reads up to the next key, and gives the values in the order of the vehicles.</summary>
    public static T[] Read<T>(LineScanner lines, string name, int vehicles, Func<T> readValue)
    {
        var values = new T[vehicles];
        bool[] isGiven = new bool[vehicles];
        for (; lines.AtNumber && !lines.Rest.SequenceEqual("-1"u8); lines.NextLine())
        {
            int vehicle = lines.Count("the vehicle's number");
            if (vehicle < 1 || vehicle > vehicles)
            {
                throw lines.Fault($"there is no vehicle {vehicle}, since VEHICLES is {vehicles} and they count from 1");
            }

            if (isGiven[vehicle - 1])
            {
                throw lines.Fault($"vehicle {vehicle} is in {name} twice");
            }

            isGiven[vehicle - 1] = true;
            values[vehicle - 1] = readValue();
            lines.RequireLineEnd();
        }

        if (Array.IndexOf(isGiven, false) is >= 0 and int missing)
        {
            throw lines.Fault($"{name} has no line for vehicle {missing + 1}");
        }

        if (lines.AtNumber)
        {
            lines.NextLine();
        }

        return values;
    }
}
