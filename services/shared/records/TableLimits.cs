namespace Biomass.Records;

public static class TableLimits
{
    public static Limit Rows { get; } = Limit.Of("BIOMASS_MAX_ROWS", "rows in a table", 20_000_000);

    public static Limit UnpackedBytes { get; } = Limit.Of("BIOMASS_MAX_XLSX_BYTES", "bytes in an unpacked workbook", 2L << 30);
}
