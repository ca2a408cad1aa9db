using System.IO.Compression;
using System.Xml.Linq;

namespace Biomass.Testing;

/// <summary>Writes small xlsx files for tests of reading.</summary>
public static class Workbooks
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <param name="sheets">A cell is text, a number, a day, a time, a decimal to show as a percentage, or an exception for an error.</param>
    public static byte[] Of(params (string Name, object?[][] Rows)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("_rels/.rels", new XElement(Package + "Relationships", Link("book", "officeDocument", "xl/workbook.xml")));
            Add("xl/workbook.xml", new XElement(Main + "workbook", new XElement(Main + "sheets", sheets.Select((sheet, i) =>
                new XElement(Main + "sheet", new XAttribute("name", sheet.Name), new XAttribute("sheetId", i + 1), new XAttribute(Office + "id", $"s{i}"))))));
            Add("xl/_rels/workbook.xml.rels", new XElement(
                Package + "Relationships", sheets.Select((_, i) => Link($"s{i}", "worksheet", $"worksheets/sheet{i}.xml")), Link("styles", "styles", "styles.xml")));
            Add("xl/styles.xml", new XElement(Main + "styleSheet", new XElement(Main + "cellXfs", Format(0), Format(14), Format(10), Format(22))));
            foreach (var (i, sheet) in sheets.Index())
            {
                Add($"xl/worksheets/sheet{i}.xml", new XElement(Main + "worksheet", new XElement(Main + "sheetData", sheet.Rows.Select((row, r) =>
                    new XElement(Main + "row", new XAttribute("r", r + 1), row.Select((value, c) => value is null ? null : Cell($"{(char)('A' + c)}{r + 1}", value)))))));
            }

            void Add(string name, XElement part)
            {
                using var stream = zip.CreateEntry(name).Open();
                part.Save(stream);
            }
        }

        return bytes.ToArray();
    }

    private static XElement Format(int builtIn) => new(Main + "xf", new XAttribute("numFmtId", builtIn), new XAttribute("applyNumberFormat", 1));

    private static XElement Link(string id, string type, string target) =>
        new(Package + "Relationship", new XAttribute("Id", id), new XAttribute("Type", $"{Office.NamespaceName}/{type}"), new XAttribute("Target", target));

    private static XElement Cell(string place, object value) => new(Main + "c", new XAttribute("r", place), value switch
    {
        string text => new object[] { new XAttribute("t", "inlineStr"), new XElement(Main + "is", new XElement(Main + "t", text)) },
        DateOnly day => [new XAttribute("s", 1), new XElement(Main + "v", day.ToDateTime(default).ToOADate())],
        DateTime time => [new XAttribute("s", 3), new XElement(Main + "v", time.ToOADate())],
        decimal share => [new XAttribute("s", 2), new XElement(Main + "v", share)],
        Exception => [new XAttribute("t", "e"), new XElement(Main + "v", "#REF!")],
        _ => [new XElement(Main + "v", value)],
    });
}
