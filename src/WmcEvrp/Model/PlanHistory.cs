namespace WmcEvrp;

/// <summary>How a <see cref="Plan"/> came by its members, so that an initializer may set them in any order.</summary>
[Flags]
internal enum PlanHistory
{
    None = 0,

    // These still come from the plan that it is a copy of, and hold only for that one's routes and tours.
    CopiedStatus = 1,
    CopiedCost = 2,
    CopiedSkipped = 4,
    CopiedSchedule = 8,
    CopiedRuleCosts = 64,
    Copied = CopiedStatus | CopiedCost | CopiedSkipped | CopiedSchedule | CopiedRuleCosts,

    /// <summary>The status was set, rather than taken for granted.</summary>
    Judged = 16,

    /// <summary>The routes or tours were changed after a verdict, and have had none since.</summary>
    Edited = 32,
}
