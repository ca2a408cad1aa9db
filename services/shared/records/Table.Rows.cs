namespace Biomass.Records;

// Tells data from the other rows that people leave in a table.
public sealed partial class Table
{
    private readonly IReadOnlyList<string> ignore;
    private readonly MarkedColumn[] marked;
    private readonly SortedDictionary<string, long> ignored = new(StringComparer.Ordinal);

    private enum Doubted
    {
        Void,
        Summary,
        Status,
    }

    /// <summary>How many rows were left out for each name in <see cref="TableOptions.Ignore"/>.</summary>
    internal IReadOnlyDictionary<string, long> Ignored => ignored;

    /// <summary>Whether rows of this name are to be left out. If so, this one is counted among them.</summary>
    internal bool LeavesOut(string name)
    {
        for (var at = 0; at < ignore.Count && name != ""; at++)
        {
            if (Names.Same(ignore[at], name))
            {
                ignored[ignore[at]] = ignored.GetValueOrDefault(ignore[at]) + 1;
                return true;
            }
        }

        return false;
    }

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
            if ((MayBeFootnote(text[0]) && RowWords.Footnote().IsMatch(text) && !HasCellsFrom(first + 1)) || RepeatsHeader(first, text))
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

    private bool IsTotal(int index, ReadOnlySpan<char> text) => (RowWords.HasSummary().IsMatch(text) || RowWords.OnlySummary().IsMatch(text)) && LeaveOutTotal(index, text.ToString());

    /// <summary>A supplier may be called Total, so the word alone is not enough: the row must also lack what a data row has.</summary>
    private bool LeaveOutTotal(int index, string label)
    {
        var others = layout.Fields.Where(field => field.Index != index && field.Column.Kind != ColumnKind.Number && CellText.Clean(cells.Text(field.Index)) is var text && !CellText.IsBlank(text));
        if (RowWords.OnlySummary().IsMatch(label)
            ? others.Any(field => field.Column.Kind == ColumnKind.Date && (cells.Date(field.Index) is not null || DateText.Read(cells.Text(field.Index).ToString()) is not null))
            : others.Any(field => cells.Text(field.Index).ToString() is var text && (field.Column.Kind == ColumnKind.Date || NumberText.Read(text) is not { Rest: "" })))
        {
            return false;
        }

        Add(Core.Findings.Of(Severity.Note, "TOTALS_ROW", "", $"The row {Names.Quote(label)} was taken for a total or an average, and left out."), LocationOf());
        return true;
    }

    private MarkedColumn[] MarkedColumns() =>
    [
        .. from header in layout.Headers.Index()
           let field = layout.Fields.FirstOrDefault(found => found.Index == header.Index)
           where field is null or { Column.Kind: ColumnKind.Text }
           select new MarkedColumn(header.Index, header.Item, field is not null, RowWords.VoidFlag().IsMatch(header.Item), field is null && RowWords.StatusHeader().IsMatch(header.Item)),

        // A remark often stands to the right of the last header.
        new(layout.Headers.Count, "", false, false, false),
    ];

    /// <summary>A dated row that is marked as void or as a total may be the only record of its day, so it is left out only on the user's word.</summary>
    private bool IsMarked()
    {
        foreach (var column in marked)
        {
            if (MarkIn(column) is var (mark, doubt) && Settle(column, mark, doubt))
            {
                return true;
            }
        }

        return false;
    }

    private (string Mark, Doubted Doubt)? MarkIn(MarkedColumn column)
    {
        var text = cells.Text(column.Index);
        if (column.IsFlag)
        {
            return CellText.IsBlank(text) || RowWords.No().IsMatch(text) ? null : (column.Header, Doubted.Void);
        }

        if ((column.IsStatus ? CellText.IsBlank(text) : !HasWord(text)) || column.Cleared.Contains(text))
        {
            return null;
        }

        Doubted? doubt = RowWords.SaysVoid().IsMatch(text) ? Doubted.Void
            : RowWords.SaysSummary().IsMatch(text) ? Doubted.Summary
            : column.IsStatus && !RowWords.GoodStatus().IsMatch(text) ? Doubted.Status
            : null;
        if (doubt is null)
        {
            column.Clear(text);
        }

        return doubt is null ? null : (CellText.Clean(text), doubt.Value);
    }

    /// <returns>Whether the row is not to be counted.</returns>
    private bool Settle(MarkedColumn column, string mark, Doubted doubt)
    {
        if (LeavesOut(mark) || Array.Exists(marked, other => other.IsRead && LeavesOut(CellText.Clean(cells.Text(other.Index)))))
        {
            return true;
        }

        var (quoted, place) = (Names.Quote(mark), new Location { File = source.Name, Line = Line, Column = column.Index + 1 });
        if (doubt == Doubted.Status || (column.Header != "" && ignore.Any(name => Names.Same(name, column.Header))))
        {
            column.Clear(cells.Text(column.Index));
            Add(Core.Findings.Of(Severity.Warning, "MARKED_ROW", column.Header, $"Rows marked {quoted} are counted.", $"If they should not be, list {quoted} under the table's ignore."), place);
            return false;
        }

        var (code, cause) = doubt == Doubted.Void
            ? ("VOID_ROW", $"This row is marked {quoted}, and would be counted.")
            : (Codes.Conflict, $"This row is called {quoted}, and would be added to the rows that it sums up.");
        var otherwise = column.IsFlag || column.Header == "" ? "change the cell" : $"change the cell or list the column {Names.Quote(column.Header)} there";
        Add(Core.Findings.Error(code, column.Header, cause, $"To leave such rows out, list {quoted} under the table's ignore. If it is a true record, {otherwise}."), place);
        return true;
    }

    /// <summary>Three letters in a row, which figures and most ticket numbers lack.</summary>
    private static bool HasWord(ReadOnlySpan<char> text)
    {
        var run = 0;
        foreach (var c in text)
        {
            if ((run = c >= 'A' ? run + 1 : 0) == 3)
            {
                return true;
            }
        }

        return false;
    }

    private sealed record MarkedColumn(int Index, string Header, bool IsRead, bool IsFlag, bool IsStatus)
    {
        /// <summary>Texts that need no second look.</summary>
        public HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Cleared { get; } = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();

        public void Clear(ReadOnlySpan<char> text) => _ = text.Length <= LongestRemembered && Cleared.Set.Count < MostTextsRemembered && Cleared.Add(text);
    }
}
