using System.Text.RegularExpressions;

namespace Biomass.Records;

/// <summary>The words by which people mark a row that is no record.</summary>
internal static partial class RowWords
{
    private const RegexOptions Plain = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;
    private const string Summary = "(sub[- ]?)?totals?|sum|average|avg|mean|maximum|minimum|(ยอด)?รวม(ทั้งหมด|ทั้งสิ้น)?|(ค่า)?เฉลี่ย|कुल( योग)?|योग|औसत|tổng( cộng)?";
    private const string Span = "grand|day|day's|daily|shift|week|weekly|month|monthly|year|yearly|annual|weighted|running|cumulative|overall";

    [GeneratedRegex(@"^(#|\*|```|\u001A|(sources?|notes?)\b)", Plain)]
    public static partial Regex Footnote();

    /// <summary>Anywhere in a label, so it may also be part of a name.</summary>
    [GeneratedRegex(@"\b((sub)?totals?|average)\b|^sum\b|^รวม|^कुल|^योग$|^tổng", Plain)]
    public static partial Regex HasSummary();

    /// <summary>"Total" or "Monthly average", and nothing else.</summary>
    [GeneratedRegex($@"^\W*(({Span})[- ]?)?({Summary})\W*$", Plain)]
    public static partial Regex OnlySummary();

    /// <summary>Also "Total for March" and "March total", but not a supplier such as "Total Energies".</summary>
    [GeneratedRegex($@"^\W*(({Span})[- ]?)?({Summary})(\W*$| (for|of|to|till|up ?to|{Span})\b|\W+[0-9(])|\b(sub)?totals?\W*$", Plain)]
    public static partial Regex SaysSummary();

    [GeneratedRegex(@"(?<![a-z])(cancel(l?ed)?|void(ed)?|deleted|rejected|reversed|duplicate|invalid|superseded|annulled)(?![a-z])|^(test|trial|dummy)( (ticket|weigh\w*|entry))?$|ยกเลิก|रद्द|निरस्त|hủy|huỷ", Plain)]
    public static partial Regex SaysVoid();

    /// <summary>The header of a column whose every "yes" voids its row.</summary>
    [GeneratedRegex(@"^(is[ _]?)?(cancel(l?ed)?|void(ed)?|deleted|rejected|reversed|duplicate|ยกเลิก|रद्द)([ _]?flag|\W*y(es)?/no?)?[?:) ]*$", Plain)]
    public static partial Regex VoidFlag();

    [GeneratedRegex(@"^(0|0\.0|no?|false)$", Plain)]
    public static partial Regex No();

    [GeneratedRegex("status|^valid\\W*$|^สถานะ|^स्थिति", Plain)]
    public static partial Regex StatusHeader();

    [GeneratedRegex("^(ok(ay)?|complete(d)?|closed|valid|accepted|approved|verified|done|final|posted|received|delivered|issued|paid|active|normal|running|y(es)?|true|ปกติ)$", Plain)]
    public static partial Regex GoodStatus();
}
