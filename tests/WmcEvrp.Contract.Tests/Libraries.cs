using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using WmcEvrp.Distributed;
using WmcEvrp.Exact;
using WmcEvrp.Formats;
using WmcEvrp.Reports;

namespace WmcEvrp.Contract.Tests;

/// <summary>The six libraries, and what they make public.</summary>
internal static class Libraries
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static;

    public static IEnumerable<Assembly> All =>
        new[] { typeof(Instance), typeof(InstanceReader), typeof(ExactSolver), typeof(HtmlReport), typeof(ClusterBatchRunner) }
            .Append(typeof(WmcEvrpHostingExtensions)).Select(type => type.Assembly);

    public static IEnumerable<Type> Types => All.SelectMany(library => library.GetExportedTypes());

    public static IEnumerable<MemberInfo> Members => Types.Where(type => !type.IsEnum).SelectMany(type => type.GetMembers(Declared));

    public static string NameOf(MemberInfo member) => $"{member.DeclaringType?.Name}: {member}";
}
