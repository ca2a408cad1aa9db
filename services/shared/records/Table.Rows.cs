using System.Text.RegularExpressions;

namespace Biomass.Records;

// Tells data from the other rows that people leave in a table.
public sealed partial class Table
{
    /// <summary>Whether the cell holds a word for a total and nothing else.</summary>
    internal bool SaysTotal(Field field) => cells.Text(field.Index) is [.., not (>= '0' and <= '9')] text && OnlyTotal().IsMatch(text);

    private bool IsData()
    {
        var first = 0;
        while (first < cells.Count && cells.IsEmpty(first))
        {
            first++;
        }

        if (first == cells.Count)
        {
            return false;
        }

        if (cells.Number(first) is null && cells.Date(first) is null && cells.Text(first) is [not (>= '0' and <= '9'), ..] text)
        {
            if ((MayBeFootnote(text[0]) && Footnote().IsMatch(text) && !HasCellsFrom(first + 1)) || RepeatsHeader(first, text))
            {
                return false;
            }

            return !IsTotal(first, text);
        }

        // The label of a totals row may stand in the column of names, after a serial number or the sums themselves.
        return names is null || !IsTotal(names.Index, cells.Text(names.Index));
    }

    private static bool MayBeFootnote(char first) => first is '#' or '*' or '`' or '\u001A' or 'S' or 's' or 'N' or 'n';

    private bool RepeatsHeader(int first, ReadOnlySpan<char> text) =>
        first < layout.Headers.Count && text.TrimStart('\uFEFF').Equals(layout.Headers[first], StringComparison.Ordinal) && AllRepeatHeader();

    private bool AllRepeatHeader() => layout.Fields.All(field => CellText.Clean(cells.Text(field.Index)) == field.Header);

    private bool IsTotal(int index, ReadOnlySpan<char> text) => TotalWord().IsMatch(text) && LeaveOutTotal(index, text.ToString());

    /// <summary>A supplier may be called Total, so the word alone is not enough: the row must also lack what a data row has.</summary>
    private bool LeaveOutTotal(int index, string label)
    {
        var others = layout.Fields.Where(field => field.Index != index && field.Column.Kind != ColumnKind.Number && CellText.Clean(cells.Text(field.Index)) is var text && !CellText.IsBlank(text));
        if (OnlyTotal().IsMatch(label)
            ? others.Any(field => field.Column.Kind == ColumnKind.Date && (cells.Date(field.Index) is not null || DateText.Read(cells.Text(field.Index).ToString()) is not null))
            : others.Any(field => cells.Text(field.Index).ToString() is var text && (field.Column.Kind == ColumnKind.Date || NumberText.Read(text) is not { Rest: "" })))
        {
            return false;
        }

        Add(Core.Findings.Of(Severity.Note, "TOTALS_ROW", "", $"The row {Names.Quote(label)} was taken for a total, and left out."), LocationOf());
        return true;
    }

    [GeneratedRegex(@"^(#|\*|```|\u001A|(sources?|notes?)\b)", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Footnote();

    [GeneratedRegex(@"\b(sub)?totals?\b|^sum\b|^รวม|^कुल|^योग$|^tổng", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex TotalWord();

    [GeneratedRegex(@"^\W*((grand|sub)[- ]?)?(totals?|sum|รวม(ทั้งหมด|ทั้งสิ้น)?|कुल( योग)?|योग|tổng( cộng)?)\W*$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex OnlyTotal();
}
