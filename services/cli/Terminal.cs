namespace Biomass.Cli;

/// <summary>Results go to <paramref name="Out"/>; findings and progress go to <paramref name="Error"/>.</summary>
public sealed record Terminal(TextWriter Out, TextWriter Error, bool OutIsScreen = false, bool ErrorIsScreen = false);
