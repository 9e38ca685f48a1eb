namespace WmcEvrp.Benchmarks.Soak;

internal static class Draws
{
    public static T Pick<T>(this Random random, params T[] values) => values[random.Next(values.Length)];

    public static bool OneIn(this Random random, int times) => random.Next(times) == 0;

    public static double Between(this Random random, double least, double most) => least + ((most - least) * random.NextDouble());
}
