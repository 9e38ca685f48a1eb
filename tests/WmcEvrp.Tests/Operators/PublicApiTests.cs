using System.Reflection;
using System.Reflection.Emit;
using WmcEvrp.Search;
using WmcEvrp.Tests.Search;

namespace WmcEvrp.Tests.Operators;

public class PublicApiTests
{
    private const string Operators = "WmcEvrp.Operators";
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Assembly Library = typeof(IRouteOperator).Assembly;
    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    [Test]
    public void BuiltInOperatorsUseOnlyThePublicApi()
    {
        Type[] types = [.. Library.GetTypes().Where(type => type.Namespace == Operators)];

        Assert.That(LnsSolverBuilder.BuiltInOperators.Select(name => Workbench.Operator(name).GetType()).Distinct(), Is.SubsetOf(types));
        Assert.That(types.SelectMany(HiddenUses).Distinct(), Is.Empty);
    }

    [Test]
    public void TheScanNoticesInternalTypesAndMembers() =>
        Assert.That(HiddenUses(typeof(Workbench)), Has.Some.StartWith("SearchState.").And.Some.StartWith("RouteEditor."));

    private static IEnumerable<string> HiddenUses(Type type) => type.GetMembers(Declared).OfType<MethodBase>().SelectMany(Uses)
        .Where(IsHidden).Select(member => $"{member.DeclaringType?.Name}.{member.Name}");

    private static bool IsHidden(MemberInfo member)
    {
        Type owner = member as Type ?? member.DeclaringType!;
        bool isExempt = owner.Assembly != Library || owner.Namespace is null or Operators;
        return !isExempt && (!owner.IsVisible || member is MethodBase { IsPublic: false } or FieldInfo { IsPublic: false });
    }

    /// <summary>The types, methods and fields that a method's instructions name.</summary>
    private static IEnumerable<MemberInfo> Uses(MethodBase method)
    {
        byte[] body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at < body.Length;)
        {
            OpCode code = Codes[body[at] == 0xFE ? (short)(0xFE00 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType is OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType or OperandType.InlineTok)
            {
                Type[]? own = method.IsGenericMethod ? method.GetGenericArguments() : null;
                yield return method.Module.ResolveMember(BitConverter.ToInt32(body, at), method.DeclaringType!.GetGenericArguments(), own)!;
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(body, at)),
                _ => 4,
            };
        }
    }
}
