namespace Biomass.Records.Monitoring;

/// <summary>Reads one kind of table into a reduction's tally.</summary>
internal abstract class KindReader(Reduction job)
{
    public static readonly Heading Ticket = Heading.Text(
        "ticket",
        ["ticket no", "ticket number", "ticket id", "ticket #", "slip no", "slip number", "slip", "weighbridge ticket", "weighbridge slip", "weighment no"],
        "docket", "docket no", "voucher", "voucher no", "receipt no", "challan no");

    public static readonly Heading Material = Heading.Text(
        "material", ["material name", "material type"],
        "residue", "residue type", "biomass", "biomass type", "fuel", "fuel type", "fuel name", "waste type", "feedstock", "product", "commodity", "item", "type");

    public static readonly Heading Meter = Heading.Text("meter", ["meter no", "meter id", "meter number", "meter serial", "meter name"], "stack", "boiler");

    protected static readonly Heading Moisture = Heading.Figure(
        "moisture", Fixed.Moisture, ["moisture content", "water content", "total moisture", "moisture wet basis", "moisture wb", "moisture content wb"], "MC", "moist");

    protected Reduction Job => job;

    /// <summary>Rows may cover runs of days, and not only single days.</summary>
    protected virtual bool HasRanges => false;

    protected abstract IEnumerable<Heading> Headings { get; }

    public virtual Rows Open(int file) => Rows.Open(job, file, [.. Headings], HasRanges ? Dating.AnyOf : [Dating.Day]);

    public abstract void Read(Rows rows);

    /// <summary>After the last file.</summary>
    public virtual void Finish(RecordSummary summary)
    {
    }
}
