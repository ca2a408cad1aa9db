namespace Biomass.Cli.Verifying;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("verify", "Checks a ledger: every hash, and every stored result and issuance recomputed. Prints the head hash, to be kept elsewhere.");
        var connect = new ConnectionOptions(command);
        var ledger = new LedgerCheck(command, connect);
        command.SetAction((parsed, cancellation) => ledger.RunAsync(parsed, terminal, cancellation));
        return command;
    }
}
