namespace WmcEvrp;

/// <summary>A record's field that takes no part in its equality.</summary>
internal readonly record struct Uncompared<T>(T Value)
{
    public bool Equals(Uncompared<T> other) => true;

    public override int GetHashCode() => 0;
}
