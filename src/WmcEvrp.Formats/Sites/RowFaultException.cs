namespace WmcEvrp.Formats.Sites;

/// <summary>Why a row cannot be a site. <see cref="SiteParser"/> adds the place, and refuses the file or leaves the row out.</summary>
internal sealed class RowFaultException(string cause) : Exception(cause);
