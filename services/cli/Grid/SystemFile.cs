using Biomass.Cli.V1;
using Biomass.Core.Reading;
using Biomass.Grid;
using Biomass.Grid.V1;
using Biomass.Hosting;
using Biomass.Records;
using Grpc.Core;

namespace Biomass.Cli.Grid;

/// <summary>A power system read from a plant table or a grid file, which can say where a finding or an input stands.</summary>
internal sealed class SystemFile
{
    private readonly string path;
    private readonly InputDocument<GridFile>? document;
    private readonly GridFile file;
    private readonly Findings findings = [];
    private readonly List<Finding> ofTables = [];
    private readonly Origins origins = new();

    private SystemFile(string path, InputDocument<GridFile>? document, GridFile file) => (this.path, this.document, this.file) = (path, document, file);

    public PowerSystem System => file.System;

    /// <param name="options">For a file that is itself the table.</param>
    /// <param name="year">In place of the file's own.</param>
    public static SystemFile Read(string path, TableFile options, string? year)
    {
        var document = Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json" ? InputDocument.Read<GridFile>(UserFiles.ReadText(path), path) : null;
        if (document is not null && options.CalculateSize() > 0)
        {
            throw UserFiles.Refused(path, Findings.Error(Codes.Usage, "", "A grid file states how each of its tables is read.", "Give sheet, encoding, number_style, date_order and columns there."));
        }

        options.File = path;
        var read = new SystemFile(path, document, document?.Message ?? new GridFile { PlantTables = { options } });
        read.file.System ??= new PowerSystem();
        read.ReadTables();
        read.SetYear(year);
        return read;
    }

    /// <exception cref="RefusedException">With every fault, placed in its file.</exception>
    public async Task<CalculateMarginsResponse> CalculateAsync(Connection connection, bool includeTrace, CancellationToken cancellation)
    {
        var request = new CalculateMarginsRequest { Context = new Context { IncludeTrace = includeTrace }, System = System };
        try
        {
            var response = await connection.CallAsync((invoker, options) => new GridService.GridServiceClient(invoker).CalculateMarginsAsync(request, options), cancellation);
            var all = Locate(response.Result.Findings);
            response.Result.Findings.Clear();
            response.Result.Findings.Add(all);
            return findings.HasErrors ? throw Refused(all) : response;
        }
        catch (RpcException error) when (Statuses.FindingsOf(error.GetRpcStatus()) is { } faults)
        {
            throw Refused(Locate(faults));
        }
    }

    /// <summary>The name as written, and the place, of a field in the request.</summary>
    public (string Path, Location Location) Find(string pathInRequest) =>
        origins.Find(pathInRequest) ?? document?.Map.Find(pathInRequest) ?? (FieldPath.Below("system", pathInRequest), new Location { File = path });

    private static RefusedException Refused(IEnumerable<Finding> all) => new(all.Where(finding => finding.Severity == Severity.Error));

    private List<Finding> Locate(IEnumerable<Finding> fromService)
    {
        findings.AddRange(fromService);
        return [.. ofTables.Concat(findings.Select(finding =>
        {
            var located = finding.Clone();
            (located.Path, var location) = Find(finding.Path);
            located.Location ??= location;
            return located;
        })).OrderBy(finding => finding.Severity)];
    }

    /// <summary>A year on the command line picks the last year; plants that name none keep the file's.</summary>
    private void SetYear(string? year)
    {
        if (year is not null)
        {
            System.Plants.Where(plant => plant.Year == "").ToList().ForEach(plant => plant.Year = System.Year);
            System.Imports.Where(import => import.Year == "").ToList().ForEach(import => import.Year = System.Year);
            System.Years.Where(figures => figures.Year == "").ToList().ForEach(figures => figures.Year = System.Year);
            System.Year = year;
        }
    }

    private void ReadTables()
    {
        findings.AddRange(document?.Findings ?? []);
        foreach (var table in file.PlantTables)
        {
            Read(table, PlantTable.Columns, rows => new PlantTable(rows, table.Year, origins).ReadInto(System.Plants, "system.plants"));
        }

        Read(file.BuildSampleTable, PlantTable.Columns, rows => new PlantTable(rows, file.BuildSampleTable.Year, origins).ReadInto(System.BuildSample, "system.build_sample"));
        foreach (var table in file.LoadTables)
        {
            Read(table, HourlyTables.LoadColumns, rows => HourlyTables.ReadLoad(rows, YearFor(table.Year), System, origins));
        }

        Read(file.DispatchTable, HourlyTables.DispatchColumns, rows => HourlyTables.ReadDispatch(rows, System, origins));
        if (ofTables.Exists(finding => finding.Severity == Severity.Error))
        {
            throw Refused(Locate([]));
        }
    }

    private SystemYear YearFor(string year)
    {
        if (System.Years.FirstOrDefault(known => known.Load.Count == 0 && DataYear.Read(known.Year) == DataYear.Read(year)) is not { } figures)
        {
            System.Years.Add(figures = new SystemYear { Year = year });
        }

        return figures;
    }

    private void Read(TableFile? named, IReadOnlyList<Column> columns, Action<Table> read)
    {
        if (named is null)
        {
            return;
        }

        try
        {
            var source = TableFiles.Source(document is null ? named.File : Path.Combine(Path.GetDirectoryName(path) ?? "", named.File.Replace('\\', '/')));
            using var table = new Table(source, columns, new TableOptions
            {
                Sheet = named.Sheet,
                Encoding = named.Encoding,
                NumberStyle = named.NumberStyle == NumberStyle.Unspecified ? file.NumberStyle : named.NumberStyle,
                DateOrder = named.DateOrder == DateOrder.Unspecified ? file.DateOrder : named.DateOrder,
                Headers = named.Columns,
                Units = named.Units,
            });
            read(table);
            ofTables.AddRange(table.Rows > 0 ? table.Findings : throw source.Refused(Codes.Missing, "The table has no rows.", "Give its rows below the header."));
            if (table.OtherHeaders.ToList() is { Count: > 0 } others)
            {
                ofTables.Add(source.Place(Findings.Of(Severity.Note, Codes.NotUsed, "", $"These columns are not read: {string.Join(", ", others.Select(Names.Quote))}.")));
            }
        }
        catch (RefusedException refusal)
        {
            ofTables.AddRange(refusal.Findings);
        }
    }
}
