using Biomass.Core.Reading;

namespace Biomass.Cli.Templates;

internal static class InitCommand
{
    private const string ResourcePrefix = "templates/";

    public static Command Create(Terminal terminal)
    {
        var assembly = typeof(InitCommand).Assembly;
        List<string> names = [.. assembly.GetManifestResourceNames().Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal)).Select(name => name[ResourcePrefix.Length..]).Order()];
        var methodology = new Argument<string>("METHODOLOGY") { Description = $"One of: {string.Join(", ", names)}." };
        var command = new Command("init", "Prints a commented project file that calculates as it is, with made-up figures to replace.") { methodology };
        command.SetAction(parsed =>
        {
            // "BM EN01 power-only" and "en01-power" both find bm-en01-power-only.
            var asked = parsed.GetRequiredValue(methodology);
            var fitting = names.FindAll(name => Names.Key(name).Contains(Names.Key(asked), StringComparison.Ordinal) || Names.Key(asked).Contains(Names.Key(name), StringComparison.Ordinal));
            var name = fitting is [var only] ? only : throw new RefusedException(Findings.Error(
                Codes.UnknownName, "", $"{Names.Quote(asked)} does not name one methodology.", $"Write one of: {string.Join(", ", fitting.Count > 0 ? fitting : names)}."));
            using var seed = new StreamReader(assembly.GetManifestResourceStream(ResourcePrefix + name)!);
            var document = InputDocument.Read<Project>(seed.ReadToEnd(), name);
            document.Findings.ThrowIfRefused();
            terminal.Out.Write(Template.Of(document.Message));
            return Exit.Done;
        });
        return command;
    }
}
