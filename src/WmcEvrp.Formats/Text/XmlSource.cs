using System.Xml;

namespace WmcEvrp.Formats.Text;

/// <summary>What the readers of other people's XML share.</summary>
internal static class XmlSource
{
    /// <summary>Reads the decoded text, whatever encoding it declares. A document type is passed over, so nothing is fetched.</summary>
    public static XmlReader Reader(Source source) => XmlReader.Create(
        new StreamReader(source.OpenText(Start(source))),
        new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, IgnoreComments = true, CloseInput = true });

    /// <summary>The name of the first element, or null where the text does not start as XML.</summary>
    public static string? RootOf(Source source) => source.Utf8.Span[Start(source)..] is [(byte)'<', ..] ? FirstElement(source) : null;

    private static int Start(Source source) => Math.Max(0, source.Utf8.Span.IndexOfAnyExcept(" \t\r\n"u8));

    private static string? FirstElement(Source source)
    {
        try
        {
            using XmlReader xml = Reader(source);
            return xml.MoveToContent() == XmlNodeType.Element ? xml.LocalName : null;
        }
        catch (XmlException)
        {
            return null;
        }
    }
}
