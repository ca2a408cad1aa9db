using Biomass.Reports.V1;

namespace Biomass.Cli.Reports;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var source = Subjects.Argument();
        source.Description += " Also recalculations/ID.";
        var to = new Option<string>("--to") { Description = "The file to write: OUT.xlsx for the workbook, OUT.html for the report.", HelpName = "OUT", Required = true };
        var estimate = new Option<string?>("--estimate") { Description = "A project file with the ex-ante estimate, for the report to compare with.", HelpName = "FILE" };
        var command = new Command("export", "Writes the verifier's workbook, with live formulas, or the report.") { source, to, estimate };
        var connect = new ConnectionOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var (named, path) = (parsed.GetRequiredValue(source), parsed.GetRequiredValue(to));
            var format = FormatOf(path);
            await using var connection = connect.Open(parsed, Subjects.UseOf(named));
            Biomass.Reports.V1.File file;
            if (Subjects.NamesStored(named, Subjects.Recalculations))
            {
                var request = new ExportRecalculationRequest { Name = named, Format = format };
                file = (await connection.ReportsAsync((client, call) => client.ExportRecalculationAsync(request, call), cancellation)).File;
            }
            else
            {
                var request = new ExportProjectRequest { Subject = (await Subjects.ReadAsync(named, connection, terminal.Error, cancellation)).Subject, Format = format };
                request.Estimate = parsed.GetValue(estimate) is { } other ? (await Subjects.ReadAsync(Path.GetFullPath(other), connection, null, cancellation)).Subject.Project : null;
                file = (await connection.ReportsAsync((client, call) => client.ExportProjectAsync(request, call), cancellation)).File;
            }

            await System.IO.File.WriteAllBytesAsync(path, file.Content.Memory, cancellation);
            terminal.Out.WriteLine($"Wrote {Names.Printable(path)}");
            return Exit.Done;
        });
        return command;
    }

    private static Format FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        not (".xlsx" or ".html" or ".htm") => throw UserFiles.Refused(path, Findings.Error(Codes.Usage, "", "The name does not say what to write.", "End it in .xlsx or .html.")),
        _ when !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) => throw UserFiles.Refused(path, Findings.Error(Codes.Usage, "", "Its folder does not exist.", "Make the folder first.")),
        ".xlsx" => Format.Xlsx,
        _ => Format.Html,
    };
}
