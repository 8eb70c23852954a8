namespace BrokerCutting.Formats.Reading;

/// <summary>A block read as a list of rectangles: the rows that count, and an account of all that does not.</summary>
internal sealed class ListTable
{
    private readonly Block block;

    /// <param name="block">The block.</param>
    /// <param name="mark">The decimal mark, if the user has given one.</param>
    /// <param name="takesBars">Whether a row with a length and no width is an item.</param>
    /// <param name="isStock">Whether it is a stock list, whose rows may be rolls.</param>
    public ListTable(Block block, DecimalMark mark, bool takesBars = true, bool isStock = false)
    {
        this.block = block;
        Remarks = new Remarks(File);
        MeetHeadings();
        RefuseRepeatedHeadings();
        foreach (var row in block.Table.Rows.TakeWhile(row => row.Line < Header.Line))
        {
            Remarks.Warn(row.Line, "left out (above the header)");
        }

        new RowReader(this, block, takesBars, isStock).Read();
        Mark = mark != DecimalMark.Unknown ? mark : FindMark();
        if (!IsGrid)
        {
            DescribedMaterials.Take(this);
            new Sums(this).LeaveOut();
            new Assemblies(this, block).LeaveOut();
            new SectionColumns(this).Gather();
        }
    }

    public string File => block.Table.File;

    /// <summary>Its title, or else its worksheet's name.</summary>
    public string Name => block.Title?.Caption ?? block.Table.Worksheet ?? "";

    public bool IsGrid => block.Table.IsGrid;

    public Header Header => block.Header;

    public HeaderReader Reader => block.Reader;

    public Vocabulary Vocabulary => Reader.Vocabulary;

    public DecimalMark Mark { get; }

    public Remarks Remarks { get; }

    public List<ListRow> Entries { get; } = [];

    /// <summary>The rows that stand for something, but are not cut.</summary>
    public List<Extra> Extras { get; } = [];

    /// <summary>If set, it takes the entries that cannot be read, and the others are read all the same.</summary>
    public Dictionary<ListRow, Notice>? Faulty { get; init; }

    /// <summary>Leaves out the columns that mean nothing in this kind of list.</summary>
    public void Drop(Predicate<Field> isForeign)
    {
        foreach (var field in Fields.All)
        {
            if (isForeign(field) || (Reader.IsLinear && field.IsOfSheets && field != Fields.Width))
            {
                Header[field] = null;
            }
        }
    }

    public Heading HeadingAt(int index) => Header.Headings.ElementAtOrDefault(index) ?? Reader.Read("", index);

    public Evidence CellsAt(int index) =>
        new(Entries.Take(HeaderReader.SampleRows).Select(entry => entry.Row[index]), Reader);

    /// <summary>Takes back some entries that turned out to be no items, and numbers the others anew.</summary>
    public void LeaveOut(HashSet<ListRow> entries, Omission omission)
    {
        Entries.RemoveAll(entries.Contains);
        foreach (var entry in entries)
        {
            omission.Report(entry.Line, Remarks);
        }

        for (var index = 0; index < Entries.Count; index++)
        {
            Entries[index].Number = index + 1;
        }
    }

    /// <summary>The columns that it has and that are read by their type alone.</summary>
    /// <param name="special">Those whose cells take more thought.</param>
    public List<Field> PlainColumns(params Field[] special) =>
        Fields.All.FindAll(field => field.Heading is not null && Header.Has(field) && !field.IsAnyOf(special));

    /// <summary>Runs the action on each entry. One that is wrong throws, unless such are collected.</summary>
    public void ForEach(Action<ListRow> read)
    {
        foreach (var entry in Entries)
        {
            try
            {
                read(entry);
            }
            catch (InputException error) when (Faulty is not null)
            {
                Faulty[entry] = error.Notice;
            }
        }
    }

    /// <summary>Each entry's id: the file's if every entry has its own, or else its number in the list.</summary>
    public Func<ListRow, string> Ids()
    {
        Field field = Header.Has(Fields.Id) ? Fields.Id : Fields.Number;
        var ids = Entries.ConvertAll(entry =>
            entry.Cell(field) is { IsUnsavedFormula: false, Text: { Length: <= Limits.TextLength } id } ? id : ""
        );
        if (ids.TrueForAll(id => id.Length > 0) && ids.Distinct().Count() == ids.Count)
        {
            return entry => entry.Text(field);
        }

        if (field == Fields.Id && !Header.Has(Fields.Name))
        {
            Header[Fields.Name] = Header[field];
            Entries.ForEach(entry => entry.Set(Fields.Name, entry.Cell(field)));
        }

        Header[field] = null;
        return entry => $"{entry.Number}";
    }

    /// <summary>Says how the file was read, and what was left out.</summary>
    /// <param name="contents">What it holds, in words.</param>
    /// <param name="notes">Hears it.</param>
    /// <param name="wanted">Whether a field would have a bearing on the plan of this list.</param>
    public void Report(string contents, Notes notes, Predicate<Field> wanted)
    {
        var mark = Mark == DecimalMark.Comma ? ", decimal commas" : "";
        var sources =
            $"length from {Source(Fields.Length)}" + (Reader.IsLinear ? "" : $", width from {Source(Fields.Width)}");
        notes.Account.Add($"{File}: {contents} ({block.Table.Form}{mark}; {sources})");
        notes.Warnings.AddRange(block.Table.Warnings);
        if (Header.IsGuessed)
        {
            var lack = block.HeaderRow is null ? "it has no header" : "its header names no length and width";
            var pairs = Array.ConvertAll(HeaderGuess.Pairs(Header), pair => (pair.Field, $"{pair.Index + 1}"));
            var remedy = Reader.Map.Suggest("to confirm or correct the guess, give", pairs);
            notes.Doubts.Add(new Notice(new InputPlace(File), $"{lack}, so its columns were guessed", remedy));
        }

        new UnusedColumns(this, wanted).Report(notes);
        Remarks.Report(notes);

        string Source(Field field) =>
            Header[field] is { Heading.Text.Length: > 0 } column
                ? Words.Quote(column.Heading.Text)
                : $"column {Header[field]!.Name}";
    }

    private void MeetHeadings()
    {
        Reader.Map.Meet(ColumnMap.Sections);
        for (var index = 0; index < Header.Headings.Length; index++)
        {
            Reader.Map.Meet(Header.Headings[index].Text);
            Reader.Map.Meet($"{index + 1}");
        }
    }

    /// <summary>
    /// OpenCutList calls both its lengths "cutting length" in one language; the first is the one to cut.
    /// </summary>
    private void RefuseRepeatedHeadings()
    {
        foreach (var repeat in Header.Repeats)
        {
            var matters =
                !repeat.Meaning.Field.IsRemark
                && !repeat.Meaning.Field.IsAnyOf(
                    Fields.Name,
                    Fields.Number,
                    Fields.Kind,
                    Fields.Unit,
                    Fields.Ignore,
                    Fields.Colour,
                    Fields.Section
                );
            var first = Array.FindIndex(Header.Headings, heading =>
                Spelling.Key(heading.Text) == Spelling.Key(repeat.Heading.Text)
            );
            var differs = block.Rows.Exists(row =>
                row[repeat.Index].Text != row[first].Text
                && (row[repeat.Index].LooksNumeric || !repeat.Meaning.Field.IsNumeric)
            );
            if (
                matters
                && differs
                && repeat.Meaning.Certainty == Certainty.Certain
                && !repeat.Heading.Cues.HasAny(Cue.Raw)
                && Header.Uses(first)
            )
            {
                var place = new InputPlace(File, Header.Line, repeat.Index + 1, repeat.Heading.Text);
                var remedy = Reader.Map.Suggest(
                    "rename one, or pick the first with",
                    (repeat.Meaning.Field, $"{first + 1}")
                );
                throw new InputException(new Notice(place, "two columns have this heading", remedy));
            }
        }
    }

    private DecimalMark FindMark()
    {
        var numeric = Fields.All.FindAll(field => field.ShowsMark && Header.Has(field));
        var cells = Entries.SelectMany(entry => numeric.ConvertAll(entry.Cell));
        return Numbers.MarkOf(
            cells.Where(cell => !cell.IsNumber).Select(cell => cell.Text),
            usual: block.Table.Separator == ',' || IsGrid ? DecimalMark.LikelyPoint : DecimalMark.Unknown
        );
    }
}
