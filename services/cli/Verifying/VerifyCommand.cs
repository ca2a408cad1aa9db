using Biomass.Cli.Output;
using Biomass.Cli.Reports;
using Biomass.Cli.Serving;

namespace Biomass.Cli.Verifying;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var project = Subjects.Argument();
        project.Arity = ArgumentArity.ZeroOrOne;
        var claimed = new Option<string?>("--claimed") { Description = "A table, CSV or xlsx, of someone's figures for FILE.", HelpName = "TABLE" };
        var format = Formats.Option();
        format.Description = "With --claimed: a table for people, or CSV or JSON at full precision.";
        var command = new Command(
            "verify",
            "With FILE and --claimed, holds someone's figures against ours. Otherwise checks a ledger: every hash, and every stored result and issuance recomputed; "
            + "it prints the head hash, to be kept elsewhere.")
        { project, claimed, format };
        var connect = new ConnectionOptions(command);
        var ledger = new LedgerCheck(command, connect);
        command.SetAction(async (parsed, cancellation) =>
        {
            switch (parsed.GetValue(project), parsed.GetValue(claimed))
            {
                case (null, null) when parsed.GetValue(format) != Formats.Table:
                    throw Settings.Usage("A ledger's check is printed only as text.", "Leave --format out. The API's VerifyLedger gives it as JSON.");
                case (null, null):
                    return await ledger.RunAsync(parsed, terminal, cancellation);
                case (not null, not null) when ledger.HasOptions(parsed):
                    throw Settings.Usage("--head and --tenant are for a ledger, which is not checked along with claimed figures.", "Check the ledger with a command of its own.");
                case ({ } file, { } table):
                    await using (var connection = connect.Open(parsed, Subjects.UseOf(file)))
                    {
                        return await ClaimsCheck.RunAsync(file, table, parsed.GetRequiredValue(format), connection, terminal, cancellation);
                    }

                default:
                    throw Settings.Usage("A project and its claimed figures go together.", "Write: biomass verify FILE --claimed TABLE");
            }
        });
        return command;
    }
}
