using Orleans.Placement;
using Orleans.Runtime.Placement;

namespace WmcEvrp.Distributed.Workers;

/// <summary>Places a grain on the silo that its key names, and never elsewhere.</summary>
[GenerateSerializer, Immutable, Alias("wmcevrp.pinned")]
internal sealed class PinnedPlacement : PlacementStrategy
{
    /// <summary>The key of a grain on whichever silo receives the call.</summary>
    public const string AnySilo = "any";

    internal sealed class Director : IPlacementDirector
    {
        public Task<SiloAddress> OnAddActivation(PlacementStrategy strategy, PlacementTarget target, IPlacementContext context)
        {
            string key = target.GrainIdentity.Key.ToString()!;
            SiloAddress silo = key == AnySilo ? context.LocalSilo : SiloAddress.FromParsableString(key);
            return context.GetCompatibleSilos(target).Contains(silo)
                ? Task.FromResult(silo)
                : throw new InvalidOperationException($"the worker at {silo.Endpoint} is not in the cluster");
        }
    }
}

[AttributeUsage(AttributeTargets.Class)]
internal sealed class PinnedPlacementAttribute() : PlacementAttribute(new PinnedPlacement());
