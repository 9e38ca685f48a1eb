using System.Text.Json.Serialization;
using WmcEvrp;

namespace NativeAot;

[JsonSerializable(typeof(Instance))]
[JsonSerializable(typeof(Plan))]
internal sealed partial class AppJson : JsonSerializerContext;
