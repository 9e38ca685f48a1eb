using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace WmcEvrp.Contract.Tests;

/// <summary>What lets the public API grow without breaking its callers.</summary>
public class SurfaceTests
{
    private static IEnumerable<MethodBase> Methods => Libraries.Members.OfType<MethodBase>();

    [Test]
    public void EveryClassIsSealed() => Assert.That(Libraries.Types.Where(type => type is { IsClass: true, IsSealed: false }), Is.Empty);

    [Test]
    public void ThereIsNoPublicFieldOrConstant() => AssertNone(Libraries.Members.OfType<FieldInfo>());

    [Test]
    public void NoRecordIsPositional() => AssertNone(Methods.Where(method => method.Name == "Deconstruct"));

    /// <summary>The caller's own services come back, for chaining.</summary>
    [Test]
    public void NoMutableCollectionIsHandedOut() => AssertNone(Methods.OfType<MethodInfo>()
        .Where(method => method.ReturnType != typeof(IServiceCollection))
        .Where(method => method.ReturnType.GetInterfaces().Append(method.ReturnType)
            .Any(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ICollection<>))));

    /// <summary>A default is compiled into the caller, so it could never change.</summary>
    [Test]
    public void OnlyOptionsAndCancellationAreOptional() => AssertNone(Methods
        .Where(method => method.GetParameters()
            .Any(parameter => parameter is { IsOptional: true, Name: not ("options" or "cancellationToken") })));

    private static void AssertNone(IEnumerable<MemberInfo> members) => Assert.That(members.Select(Libraries.NameOf), Is.Empty);
}
