namespace Biomass.Records.Tests.Monitoring;

/// <summary>Two issues of 100 t and 50 t of coal, and a third row of 30 t with a mark. Each tonne emits 20 GJ x 0.1 tCO2/GJ.</summary>
public class MarkedRowTests
{
    private const double WithoutMarked = 150 * 2, WithMarked = 180 * 2;

    [Theory]
    [InlineData("Status", "OK", "Cancelled", "VOID_ROW", "Cancelled")]
    [InlineData("Remarks", "", "VOID", "VOID_ROW", "void")]
    [InlineData("Remarks", "wet", "ticket canceled by operator", "VOID_ROW", "ticket canceled by operator")]
    [InlineData("หมายเหตุ", "", "ยกเลิก", "VOID_ROW", "ยกเลิก")]
    [InlineData("Cancelled", "N", "Y", "VOID_ROW", "Cancelled")]
    [InlineData("is_void", "0", "1", "VOID_ROW", "is void")]
    [InlineData("", "", "duplicate", "VOID_ROW", "duplicate")]
    [InlineData("Voucher", "", "VOID-17", "VOID_ROW", "VOID-17")]
    [InlineData("Remarks", "", "Total", "CONFLICT", "Total")]
    [InlineData("Remarks", "", "Total for March", "CONFLICT", "Total for March")]
    [InlineData("Remarks", "", "March total", "CONFLICT", "March total")]
    [InlineData("Shift", "", "Daily total", "CONFLICT", "Daily total")]
    [InlineData("Remarks", "", "Average", "CONFLICT", "Average")]
    public async Task A_marked_row_is_refused_until_its_mark_is_ignored(string header, string usual, string mark, string code, string ignored)
    {
        using var site = Issues(header, usual, mark);
        await site.Refused(code, "f.csv:4:3", "ignore");

        site.With("file: f.csv", $"file: f.csv, ignore: [{ignored}]");
        Assert.Equal(WithoutMarked, await site.Value(2025, "PE_FC_onsite"), 1e-9);
        await site.Says("left out");
    }

    [Fact]
    public async Task An_ignored_column_lets_its_rows_count_with_a_warning()
    {
        using var site = Issues("Supplier", "Mine", "Total").With("file: f.csv", "file: f.csv, ignore: [Supplier]");

        Assert.Equal(WithMarked, await site.Value(2025, "PE_FC_onsite"), 1e-9);
        await site.Says("MARKED_ROW", "f.csv:4");
    }

    [Fact]
    public async Task A_status_that_is_not_understood_is_pointed_out_and_can_be_ignored()
    {
        using var site = Issues("Ticket status", "Closed", "X");
        Assert.Equal(WithMarked, await site.Value(2025, "PE_FC_onsite"), 1e-9);
        await site.Says("MARKED_ROW", "\"X\"");

        Assert.Equal(WithoutMarked, await site.With("file: f.csv", "file: f.csv, ignore: [X]").Value(2025, "PE_FC_onsite"), 1e-9);
    }

    [Theory]
    [InlineData("Supplier", "Total Energies")]
    [InlineData("Remarks", "to avoid a trip")]
    [InlineData("Remarks", "boiler test run")]
    [InlineData("Rejected (%)", "2")]
    public async Task An_ordinary_remark_is_no_mark(string header, string remark)
    {
        using var site = Issues(header, "", remark);

        Assert.Equal(WithMarked, await site.Value(2025, "PE_FC_onsite"), 1e-9);
        Assert.DoesNotContain("MARKED_ROW", (await site.Run()).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Average")]
    [InlineData("Avg.")]
    [InlineData("Monthly average")]
    [InlineData("เฉลี่ย")]
    public async Task An_average_with_no_date_is_left_out_with_a_note(string label)
    {
        using var site = Coal($"Date,Coal (t)\n2025-03-01,100\n2025-03-02,50\n{label},75");

        Assert.Equal(WithoutMarked, await site.Value(2025, "PE_FC_onsite"), 1e-9);
        await site.Says("TOTALS_ROW", label);
    }

    [Fact]
    public async Task A_void_ticket_may_lack_its_weights_and_share_its_number_with_the_one_that_replaces_it()
    {
        using var plain = Site.RiceHusk();
        using var site = Site.RiceHusk().Change("weighbridge", text => text.Replace("\n", ",\n", StringComparison.Ordinal).With("(km),", "(km),Status") + "WB-1001,2025-10-01,Rice husk,Heavy,26360,,,,Void\n");
        await site.Refused("VOID_ROW");

        Assert.Equal(await plain.Value(2025, "ER"), await site.With("burnt_on_arrival: true", "burnt_on_arrival: true, ignore: [void]").Value(2025, "ER"));
    }

    private static Site Issues(string header, string usual, string mark) => Coal($"Date,Coal (t),{header}\n2025-03-01,100,{usual}\n2025-03-02,50,{usual}\n2025-03-03,30,{mark}");

    private static Site Coal(string table) => Site
        .Plant("tables: [{name: f, kind: issues, file: f.csv}]", "year: 2025", ("fuel", "[{name: coal, quantity: {records: f}, ncv: 20 GJ/t, emission_factor: 0.1 tCO2/GJ}]"))
        .File("f.csv", table);
}
