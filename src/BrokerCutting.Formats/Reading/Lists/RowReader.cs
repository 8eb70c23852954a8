using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Goes through a block's rows, and makes each an entry of its list or says why it is none.</summary>
internal sealed class RowReader(ListTable list, Block block, bool takesBars, bool isStock)
{
    private readonly RowSorter sorter = new(block, takesBars);
    private Row? title = block.Title;
    private int count;

    public void Read()
    {
        var previous = title;
        foreach (var row in block.Rows.Where(row => list.Entries.Count > 0 || !list.Header.TakeUnits(row)))
        {
            // A gap ends a group of hardware.
            if (row.IsAfterGap && previous != title && list.Vocabulary.Is(title?.Caption ?? "", Cue.Hardware))
            {
                title = null;
            }

            Read(row);
            previous = row;
        }
    }

    private void Read(Row row)
    {
        var cells = list.Header.Read(row);
        var hasDitto = RepeatDittos(cells);
        // A roll is sorted like a sheet that is one unit long.
        var isRoll = isStock && list.Vocabulary.Is(cells[Fields.Length.Index].Text, Cue.Roll);
        cells[Fields.Length.Index] = isRoll
            ? cells[Fields.Length.Index] with
            {
                Text = "1",
            }
            : cells[Fields.Length.Index];
        var goods = sorter.GoodsOf(cells, title);
        if (sorter.WhyLeftOut(row, cells, goods) is { } omission)
        {
            LeaveOut(row, cells, omission);
            return;
        }

        if (hasDitto)
        {
            list.Remarks.Warn(row.Line, "a ditto mark was read as the cell above it");
        }

        if (row.IsHidden)
        {
            list.Remarks.Doubt(
                row.Line,
                "hidden in the workbook, but read like any other row; delete what is not wanted"
            );
        }

        foreach (var field in (Field[])[Fields.Thickness, Fields.Material, Fields.Colour, Fields.Section])
        {
            cells[field.Index] = sorter.Sizes.IsBlank(cells[field.Index]) ? Cell.Empty : cells[field.Index];
        }

        var isBar = !isRoll && sorter.Sizes.IsBar(cells);
        cells[Fields.Kind.Index] = isBar || goods is null || goods == Goods.Panel ? Cell.Empty : new Cell(goods.Word);
        list.Entries.Add(
            new ListRow(list, row, cells)
            {
                Number = ++count,
                Title = title,
                IsRoll = isRoll,
                Kind = isBar ? MaterialKind.Bar : MaterialKind.Sheet,
            }
        );
    }

    private void LeaveOut(Row row, Cell[] cells, Omission omission)
    {
        omission.Report(row.Line, list.Remarks);
        if (row.Caption is not null && (omission == Omission.NoSizes || omission == Omission.Comment))
        {
            title = row;
        }

        if (omission.ExtraOf(cells) is { } extra)
        {
            list.Extras.Add(extra);
        }

        // The page numbers every row that has a length.
        count += list.IsGrid && cells[Fields.Length.Index].LooksNumeric ? 1 : 0;
    }

    private bool RepeatDittos(Cell[] cells)
    {
        var found = false;
        for (var index = 0; index < cells.Length && list.Entries.Count > 0; index++)
        {
            var field = Fields.All[index];
            var isMeant = list.IsGrid && (field.IsRemark || field.IsAnyOf(Fields.Id, Fields.Name));
            if (
                cells[index] is { IsEmpty: false, HasDigit: false }
                && !isMeant
                && list.Vocabulary.Is(cells[index].Text, Cue.Ditto)
            )
            {
                cells[index] = list.Entries[^1].Cell(field);
                found = true;
            }
        }

        return found;
    }
}
