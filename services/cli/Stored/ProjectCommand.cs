namespace Biomass.Cli.Stored;

internal static class ProjectCommand
{
    public static Command Create(Terminal terminal) => new("project", "Keeps projects on a server, from creation to issuance.")
    {
        ImportCommand.Create(terminal),
        InputCommands.Create(terminal),
        InputCommands.Update(terminal),
        InputCommands.Submit(terminal),
        InputCommands.Correct(terminal),
        StepCommands.Withdraw(terminal),
        StepCommands.Calculate(terminal),
        StepCommands.MarkVerified(terminal),
        StepCommands.Issue(terminal),
        ReadCommands.Get(terminal),
        ReadCommands.List(terminal),
        ReadCommands.History(terminal),
        ReadCommands.Issuances(terminal),
        ArchiveFile.ExportCommand(terminal),
    };

    public static string NameOf(string id) => id.StartsWith("projects/", StringComparison.Ordinal) ? id : $"projects/{id}";

    public static Option<long> RevisionOption() => new("--revision") { Description = "A past revision, counted from 1.", HelpName = "N" };

    /// <summary>A subcommand that calls a server.</summary>
    public static Command OnServer(this Command command, Func<ParseResult, Connection, CancellationToken, Task<int>> run)
    {
        var connect = new ConnectionOptions(command, needsServer: true);
        command.SetAction(async (parsed, cancellation) =>
        {
            await using var connection = connect.OpenServer(parsed);
            return await run(parsed, connection, cancellation);
        });
        return command;
    }

    /// <summary>A subcommand whose first argument is a project's id. It is given the project's name.</summary>
    public static Command OnProject(this Command command, Func<string, ParseResult, Connection, CancellationToken, Task<int>> run)
    {
        var id = new Argument<string>("ID") { Description = "The project's id." };
        command.Arguments.Insert(0, id);
        return command.OnServer((parsed, connection, cancellation) => run(NameOf(parsed.GetRequiredValue(id)), parsed, connection, cancellation));
    }
}
