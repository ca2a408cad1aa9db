namespace Biomass.Records.Monitoring;

/// <summary>One table while its files are read.</summary>
internal sealed class Reduction(RecordReader reader, Project project, RecordTable table, List<Need> needs, IReadOnlyList<TableSource> sources, Segments segments)
{
    private const int MostOfOneCode = 50;

    private readonly Dictionary<string, string> spellings = [];
    private readonly Dictionary<string, int> reported = [];

    public RecordReader Reader => reader;

    public RecordTable Table => table;

    public List<Need> Needs => needs;

    public IReadOnlyList<TableSource> Sources => sources;

    public Segments Segments => segments;

    public Tally Tally { get; } = new(table.Kind, segments);

    public RowKeys Keys { get; } = new();

    /// <summary>What the newest file's rows hold, by key, until an earlier version of each is met.</summary>
    public Dictionary<Digest, Digest> Newest { get; } = [];

    public long Unchanged { get; set; }

    public long Corrected { get; set; }

    public List<Finding> Findings { get; } = [];

    /// <summary>How many materials, meters and instruments have been met.</summary>
    public int Spellings => spellings.Count;

    public TableOptions Options => new()
    {
        IsStreamed = true,
        Ignore = table.Ignore,
        Sheet = table.Sheet,
        Encoding = table.Encoding,
        NumberStyle = table.NumberStyle == default ? project.NumberStyle : table.NumberStyle,
        DateOrder = table.DateOrder == default ? project.DateOrder : table.DateOrder,
    };

    /// <summary>The first spelling met of a name, so that "Rice husk" and "RICE HUSK" make one class.</summary>
    public string Spelling(string name) => name == "" || spellings.TryAdd(Names.Key(name), name) ? name : spellings[Names.Key(name)];

    public bool Ignores(string name) => table.Ignore.Any(other => Names.Same(other, name));

    public void Report(Severity severity, string code, int file, int line, string message, string remedy, string reading)
    {
        if ((reported[code] = reported.GetValueOrDefault(code) + 1) <= MostOfOneCode)
        {
            Findings.Add(sources[file].Place(Core.Findings.Of(severity, code, "", message, remedy, RecordKinds.Reading(reading)), line));
        }
    }
}
