namespace Biomass.Hosting.Network;

/// <summary>PEM files, which are read again when they are renewed.</summary>
/// <param name="Certificate">The server's own, and then any intermediate ones.</param>
public sealed record TlsFiles(string Certificate, string Key);
