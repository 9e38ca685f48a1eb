namespace IncompatibleStops;

internal enum Goods
{
    Other,
    Food,
    Chemicals,
}
