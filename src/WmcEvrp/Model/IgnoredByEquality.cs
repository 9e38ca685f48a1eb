namespace WmcEvrp;

/// <summary>A record's field that takes no part in its equality.</summary>
internal readonly record struct IgnoredByEquality<T>(T Value)
{
    public bool Equals(IgnoredByEquality<T> other) => true;

    public override int GetHashCode() => 0;
}
