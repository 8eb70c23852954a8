namespace BrokerCutting.Formats;

/// <summary>
/// The one table of what a list's columns can mean. The reader, projects, the remaining stock, the API and the page's
/// grid all work from it. The words that name each field are in <c>Languages</c>.
/// </summary>
internal static class Fields
{
    /// <summary>In the order in which our own lists have them. Each row below adds itself.</summary>
    public static readonly List<Field> All = [];

    public static readonly TextField Id = Add(
        new TextField("id")
        {
            Heading = "Id",
            Label = "id",
            OfParts = new(part => part.Id, (part, id) => part with { Id = id }),
            OfStock = new(sheet => sheet.Id, (sheet, id) => sheet with { Id = id }),
        }
    );

    /// <summary>A running number, which serves as the id if it is unique.</summary>
    public static readonly Field Number = Add(new Field("number") { Label = "running number" });

    /// <summary>In a stock list it may name the material.</summary>
    public static readonly TextField Name = Add(
        new TextField("name")
        {
            Heading = "Name",
            Label = "name",
            OfParts = new(part => part.Name, (part, name) => part with { Name = name }),
            OfStock = AsDetail("Name"),
        }
    );

    /// <summary>A list has a part's finished sizes.</summary>
    public static readonly SizeField Length = Add(
        new SizeField("length")
        {
            Heading = "Length",
            Label = "length",
            Role = FieldRole.Side,
            OfParts = new(part => part.Length - part.ExtraLength, (part, size) => part with { Length = size }),
            OfStock = new(sheet => sheet.Length, (sheet, size) => sheet with { Length = size }),
        }
    );

    public static readonly SizeField Width = Add(
        new SizeField("width")
        {
            Heading = "Width",
            Label = "width",
            Role = FieldRole.Side,
            IsOfSheets = true,
            OfParts = new(part => part.Width - part.ExtraWidth, (part, size) => part with { Width = size }),
            OfStock = new(sheet => sheet.Width, (sheet, size) => sheet with { Width = size }),
        }
    );

    /// <summary>The width beside a length or a width, and the thickness beside both.</summary>
    public static readonly SizeField Height = Add(new SizeField("height") { Role = FieldRole.Side });

    /// <summary>A cabinet maker's height, which runs with the grain: the length, unless there is one.</summary>
    public static readonly SizeField Upright = Add(new SizeField("upright") { Role = FieldRole.Side });

    /// <summary>Like a height, but after it.</summary>
    public static readonly SizeField Depth = Add(new SizeField("depth") { Role = FieldRole.Side });

    public static readonly Field Size = Add(new Field("size") { Label = "sizes in one cell" });

    public static readonly CountField Quantity = Add(
        new CountField("quantity")
        {
            Heading = "Quantity",
            Label = "quantity",
            OfParts = new(part => new(part.Demand), (part, copies) => part with { Demand = copies.Number ?? 1 }),
            OfStock = new(
                sheet => new(sheet.Quantity, sheet.IsUncounted),
                (sheet, copies) => sheet with { Quantity = copies.Number, IsUncounted = copies.IsUncounted }
            ),
        }
    );

    /// <summary>How many sets there are, where the quantity is that of one.</summary>
    public static readonly CountField Times = Add(new CountField("times") { Label = "number of sets" });

    public static readonly MoneyField Value = Add(
        new MoneyField("value")
        {
            Heading = "Value",
            Label = "value",
            OfParts = new(
                part => part.Value == part.Length * part.Width ? null : part.Value,
                (part, value) => part with { Value = value }
            ),
        }
    );

    public static readonly MoneyField Cost = Add(
        new MoneyField("cost")
        {
            Heading = "Cost",
            Label = "cost",
            OfStock = new(sheet => sheet.IsPriced ? sheet.Cost : null, (sheet, cost) => sheet with { Cost = cost }),
        }
    );

    /// <summary>The <see cref="Reading.PriceBasis"/> of the cost. It is empty for a whole sheet or bar.</summary>
    public static readonly TextField Per = Add(
        new TextField("per")
        {
            Heading = "Priced by",
            Label = "unit of the price",
            OfStock = new(Get: null),
        }
    );

    public static readonly TextField Material = Add(
        new TextField("material")
        {
            Heading = "Material",
            Label = "material",
            OfParts = new(
                part => part.Material.Name,
                (part, name) => part with { Material = part.Material with { Name = name } }
            ),
            OfStock = new(
                sheet => sheet.Material.Name,
                (sheet, name) => sheet with { Material = sheet.Material with { Name = name } }
            ),
        }
    );

    /// <summary>It becomes a part of the material's name where it tells boards apart.</summary>
    public static readonly TextField Colour = Add(
        new TextField("colour")
        {
            Heading = "Colour",
            Label = "colour",
            OfParts = new(Get: null),
            OfStock = AsDetail("Colour"),
        }
    );

    public static readonly SizeField Thickness = Add(
        new SizeField("thickness")
        {
            Heading = "Thickness",
            Label = "thickness",
            IsNominal = true,
            OfParts = new(
                part => part.Material.Thickness,
                (part, size) => part with { Material = part.Material with { Thickness = size } }
            ),
            OfStock = new(
                sheet => sheet.Material.Thickness,
                (sheet, size) => sheet with { Material = sheet.Material with { Thickness = size } }
            ),
        }
    );

    /// <summary>A bar's cross-section. Like a colour, it becomes a part of the material's name.</summary>
    public static readonly TextField Section = Add(
        new TextField("section")
        {
            Heading = "Profile",
            Label = "section of a bar",
            OfParts = new(Get: null),
            OfStock = AsDetail("Profile"),
        }
    );

    /// <summary>
    /// Whether the part must keep to the grain. A file may also say which of its sides that runs along.
    /// </summary>
    public static readonly AnswerField Grain = Add(
        new AnswerField("grain")
        {
            Heading = "Grain",
            Label = "grain",
            IsOfSheets = true,
            OfParts = new(
                part =>
                    part.CanRotate ? false
                    : part.HasGrain ? true
                    : null,
                (part, hasGrain) => part with { HasGrain = hasGrain, CanRotate = !hasGrain }
            ),
            OfStock = new(Get: null),
        }
    );

    public static readonly AnswerField Rotate = Add(
        new AnswerField("rotate")
        {
            Heading = "Rotate",
            Label = "may rotate",
            IsOfSheets = true,
            OfParts = new(Get: null, (part, turns) => part with { HasGrain = !turns, CanRotate = turns }),
        }
    );

    /// <summary>Whether the part must not turn.</summary>
    public static readonly AnswerField Lock = Add(new AnswerField("lock") { IsOfSheets = true });

    public static readonly TextField Match = Add(
        new TextField("match")
        {
            Heading = "Match",
            Label = "set with matched grain",
            OfParts = new(part => part.Match, (part, set) => part with { Match = set }),
        }
    );

    public static readonly TextField L1 = Edge(
        "l1",
        "long edge 1",
        edges => edges.L1,
        (edges, tape) => edges with { L1 = tape }
    );
    public static readonly TextField L2 = Edge(
        "l2",
        "long edge 2",
        edges => edges.L2,
        (edges, tape) => edges with { L2 = tape }
    );
    public static readonly TextField W1 = Edge(
        "w1",
        "short edge 1",
        edges => edges.W1,
        (edges, tape) => edges with { W1 = tape }
    );
    public static readonly TextField W2 = Edge(
        "w2",
        "short edge 2",
        edges => edges.W2,
        (edges, tape) => edges with { W2 = tape }
    );

    /// <summary>Which edges have tape or, beside the columns for each, what the tape is.</summary>
    public static readonly Field Banding = Add(
        new Field("banding")
        {
            Label = "banded edges",
            Role = FieldRole.Tape,
            IsOfSheets = true,
        }
    );

    public static readonly TextField Cabinet = Add(
        new TextField("cabinet")
        {
            Heading = "Cabinet",
            Label = "cabinet",
            Role = FieldRole.Remark,
            OfParts = new(part => part.Cabinet, (part, cabinet) => part with { Cabinet = cabinet }),
        }
    );

    public static readonly TextField Note = Add(
        new TextField("note")
        {
            Heading = "Note",
            Label = "note",
            Role = FieldRole.Remark,
            OfParts = new(part => part.Note, (part, note) => part with { Note = note }),
        }
    );

    /// <summary>The trim of one edge comes later, and so wins.</summary>
    public static readonly SizeField Trim = Add(
        new SizeField("trim")
        {
            Heading = "Trim",
            Label = "trim",
            Role = FieldRole.Trim,
            OfStock = new(Get: null, (sheet, size) => sheet with { Trim = sheet.TrimAllRound(size) }),
        }
    );

    public static readonly SizeField LeftTrim = TrimAt(
        "Left",
        isEnd: true,
        trim => trim.Left,
        (trim, size) => trim with { Left = size }
    );
    public static readonly SizeField RightTrim = TrimAt(
        "Right",
        isEnd: true,
        trim => trim.Right,
        (trim, size) => trim with { Right = size }
    );
    public static readonly SizeField BottomTrim = TrimAt(
        "Bottom",
        isEnd: false,
        trim => trim.Bottom,
        (trim, size) => trim with { Bottom = size }
    );
    public static readonly SizeField TopTrim = TrimAt(
        "Top",
        isEnd: false,
        trim => trim.Top,
        (trim, size) => trim with { Top = size }
    );

    public static readonly DefectsField Defects = Add(
        new DefectsField("defects")
        {
            Heading = "Defects",
            Label = "defects",
            OfStock = new(
                sheet => sheet.Defects.Count > 0 ? sheet.Defects : null,
                (sheet, defects) => sheet with { Defects = defects }
            ),
        }
    );

    /// <summary>One of the <see cref="Goods"/>.</summary>
    public static readonly TextField Kind = Add(
        new TextField("kind")
        {
            Heading = "Kind",
            Label = "panel, solid wood, bar or hardware",
            OfParts = new(Get: null),
            OfStock = new(Get: null),
        }
    );

    public static readonly Field Unit = Add(new Field("unit"));

    public static readonly AnswerField Enabled = Add(new AnswerField("enabled"));

    /// <summary>The user has said that the column is of no use.</summary>
    public static readonly Field Ignore = Add(new Field("ignore") { Label = "not used" });

    /// <summary>The bottom and the top edge, and then the left and the right one.</summary>
    public static readonly TextField[] Edges = [L1, L2, W1, W2];

    /// <summary>The columns that a new list on the page starts with.</summary>
    public static readonly Field[] UsualOfParts = [Name, Length, Width, Quantity, Material, Grain];
    public static readonly Field[] UsualOfStock = [Length, Width, Quantity, Cost, Material];

    /// <summary>
    /// A heading with words for several fields means the earliest here: "material thickness" is a thickness, and
    /// "material code" a material. Fields that are not listed come after all these.
    /// </summary>
    private static readonly Field[] ByPrecedence =
    [
        .. (Field[])[Grain, Thickness, Length, Width, Height, Upright, Depth, LeftTrim, RightTrim, BottomTrim, TopTrim],
        .. (Field[])[Trim, Size, Lock, Rotate, Value, Cost, Quantity, Kind, Colour, Material, Section, Cabinet, Note],
        .. (Field[])[Id, Number, Name, Unit, Enabled],
    ];

    /// <summary>The field with this name, which is in lower case and has no spaces.</summary>
    public static Field? Find(string name) => All.Find(field => field.Name == name);

    public static Field? Headed(string heading) => All.Find(field => field.Heading == heading);

    /// <summary>The lower wins, where a heading has words for several fields.</summary>
    public static int Precedence(Field field) =>
        Array.IndexOf(ByPrecedence, field) is var place and >= 0 ? place : ByPrecedence.Length + field.Index;

    /// <summary>Where it has not gone into the material's name, the stock keeps it as it stands.</summary>
    private static Binding<Sheet, string, string> AsDetail(string heading) =>
        new(
            sheet => sheet.Details.FirstOrDefault(detail => detail.Heading == heading)?.Text ?? "",
            (sheet, text) => sheet with { Details = [.. sheet.Details, new Detail(heading, text)] }
        );

    private static TextField Edge(
        string name,
        string label,
        Func<Banding, string> get,
        Func<Banding, string, Banding> set
    ) =>
        Add(
            new TextField(name)
            {
                Heading = $"Edge {name.ToUpperInvariant()}",
                Label = $"tape, {label}",
                Role = FieldRole.Tape,
                IsOfSheets = true,
                OfParts = new(
                    part => get(part.Banding),
                    (part, tape) => part with { Banding = set(part.Banding, tape) }
                ),
            }
        );

    private static SizeField TrimAt(string edge, bool isEnd, Func<Trim, decimal> get, Func<Trim, decimal, Trim> set) =>
        Add(
            new SizeField($"{edge.ToLowerInvariant()}trim")
            {
                Heading = $"{edge} trim",
                Role = FieldRole.Trim,
                IsOfSheets = !isEnd,
                OfStock = new(sheet => get(sheet.Trim), (sheet, size) => sheet with { Trim = set(sheet.Trim, size) }),
            }
        );

    private static T Add<T>(T field)
        where T : Field
    {
        field.Index = All.Count;
        All.Add(field);
        return field;
    }
}
