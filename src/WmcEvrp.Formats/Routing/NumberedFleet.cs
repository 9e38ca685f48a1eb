using System.Collections;

namespace WmcEvrp.Formats.Routing;

/// <summary>
/// The vehicle types of a file that lists its vehicles one by one. It remembers each vehicle's type, since a .sol file goes by their
/// numbers, and like vehicles need not stand together.
/// </summary>
internal sealed class NumberedFleet(IReadOnlyList<VehicleType> types, int[] typeOfVehicle) : IReadOnlyList<VehicleType>
{
    public IReadOnlyList<int> TypeOfVehicle => typeOfVehicle;

    public int Count => types.Count;

    public VehicleType this[int index] => types[index];

    /// <summary>The same vehicles with other figures. A change in their numbers ends the file's numbering.</summary>
    public IReadOnlyList<VehicleType> With(IReadOnlyList<VehicleType> changed) =>
        changed.Select(type => type.Available).SequenceEqual(types.Select(type => type.Available))
            ? new NumberedFleet(changed, typeOfVehicle)
            : changed;

    public IEnumerator<VehicleType> GetEnumerator() => types.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
