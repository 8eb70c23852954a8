using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Tests.Formats;

public class HeadingTests
{
    [Theory]
    [InlineData("Finished length,Finished width,Total Quantity,Material code")]
    [InlineData("partLengthMm,partWidthMm,No. off,Sheet material")]
    [InlineData("Zuschnittlänge,Zuschnittbreite,Stückzahl gesamt,Materialnummer")]
    [InlineData("Long. brute,Larg. brute,Nombre de pièces,Nom du matériau")]
    [InlineData("Długość w mm,Szerokość w mm,Ilość sztuk,Rodzaj materiału")]
    [InlineData("Comprimento,Largura,Qtde,Cor")]
    [InlineData("Längd,Bredd,Antal,Färg")]
    [InlineData("たて,よこ,枚数,材質")]
    [InlineData("縦(mm),横(mm),数量,材料名")]
    [InlineData("長さ寸法,巾寸法,必要数,素材")]
    [InlineData("开料长度,开料宽度,数量,材料名称")]
    [InlineData("Dimension A (along the grain),Dimension B,Count,Decor")]
    [InlineData("Size X,Size Y,Pcs,Stock")]
    public void Headings_are_understood_by_their_words(string header)
    {
        var (job, notes) = Lists.Read($"{header}\n600,400,2,Oak\n500,300,5,White\n");

        Assert.Equal(("2 of 600x400; 5 of 500x300", "Oak|White"), (job.Sizes(), job.Materials()));
        Assert.Empty(notes.Doubts);
    }

    [Theory]
    [InlineData("Profil")]
    [InlineData("Randfil")]
    public void A_compound_is_never_made_of_two_languages(string heading) =>
        Assert.False(Heading.Read(heading, mapped: null, Vocabulary.BuiltIn).Names(Fields.Grain));

    [Theory]
    [InlineData("Length,Width,Ep", "600,400,pilot")]
    [InlineData("Comp,Lengte,Breedte,Aantal", "12,600,400,1")]
    [InlineData("Boy,Laenge,Breite,Anzahl", "12,600,400,1")]
    public void Words_of_the_lists_own_language_come_first(string header, string row) =>
        Assert.Equal("1 of 600x400", Lists.Read($"{header}\n{row}\n").Job.Sizes());

    [Theory]
    [InlineData("Oversize length,Oversize width,Final length,Final width", "600,400,580,380")]
    [InlineData("Edge length,Total area,Length,Cut length,Width,Hole count", "9,9,590,600,400,8")]
    [InlineData("Sheet length,Sheet width,Part length,Part width", "2440,1220,600,400")]
    [InlineData("X,Y,Width,Height", "10,20,600,400")]
    [InlineData("Width,Height,Total length", "600,400,1200")]
    [InlineData("Rough,,Finished,\nLength,Width,Length,Width", "600,400,590,390")]
    [InlineData("Name,Size (T x W x L)", "Side,\"18 x 400 x 600 mm\"")]
    [InlineData("Name,Dimensions", "Side,600×400×18")]
    [InlineData("Name,Dimensions,,", "Side,600 mm,x,400 mm")]
    [InlineData("Width,Height,Depth", "18,400,600")]
    public void Of_several_sizes_those_to_cut_are_taken(string header, string row) =>
        Assert.Equal("1 of 600x400", Lists.Read($"{header}\n{row}\n").Job.Sizes());

    [Theory]
    [InlineData(
        "Quantity;Length - raw;Width - raw;Length;Width;Material type;Material name;Edge Length 1",
        "Sheet Goods",
        "Solid Wood"
    )]
    [InlineData(
        "Hoeveelheid;Lengte - onbewerkt;Breedte - onbewerkt;Lengte;Breedte;Type materiaal;Naam van materiaal;"
            + "Kantenband lengte 1",
        "Paneel",
        "Plank"
    )]
    [InlineData(
        "Količina;Dužina komada;Širina komada;Dostupna dužina;Dostupna širina;Vrsta materijala;Naziv materijala;"
            + "Ivice Dužina 1",
        "Pločasti materijali",
        "Ploča"
    )]
    [InlineData("כמות;אורך חיתוך;רוחב חיתוך;אורך חיתוך;רוחב חיתוך;סוג חומר;שם החומר;קאנט לאורך 1", "מטר מרובע", "אבזר")]
    [InlineData(
        "Số lượng;Chiều dài - thô;Chiều rộng - thô;Chiều dài;Chiều rộng;Loại vật liệu;Tên vật liệu;Chiều dài cạnh 1",
        "Hàng dạng tấm",
        "Gỗ đặc"
    )]
    public void OpenCutLists_export_gives_the_raw_sizes_of_its_sheet_goods(string header, string panel, string other)
    {
        var (job, notes) = Lists.Read(
            $"{header}\n2;610 mm;410 mm;600 mm;400 mm;{panel};Ply;\n4;70 mm;70 mm;60 mm;60 mm;{other};Ash;\n"
        );

        Assert.Equal(("2 of 610x410", "Ply"), (job.Sizes(), job.Materials()));
        Assert.Empty(notes.Doubts);
    }

    [Theory]
    [InlineData("Material,Colour", "MFC,White", "MFC,Oak", "MFC White|MFC Oak")]
    [InlineData("Material,Colour", "MFC,White", "Ply,Birch", "MFC|Ply")]
    [InlineData("Material,Color", "MFC,#ff0000", "MFC,#00ff00", "MFC|MFC")]
    [InlineData("Material thickness", "16", "4", "16|4")]
    [InlineData("Type", "Melamine", "Oak veneer", "Melamine|Oak veneer")]
    [InlineData("Name,Zork", "Side,MDF branco", "Porta,MDF freijó", "MDF branco|MDF freijó")]
    [InlineData("Type", "Door", "Shelf", "|")]
    public void Materials_are_told_apart(string header, string first, string second, string materials) =>
        Assert.Equal(materials, Lists.Read($"l,w,{header}\n600,400,{first}\n500,300,{second}\n").Job.Materials());

    [Theory]
    [InlineData("Name,Description", "Wall,640 x 320 x 12 mm okoume", "Roof,680x360x12 okoume", "okoume 12|okoume 12")]
    [InlineData("No.,Description", "1,Oak door 640×320", "2,White shelf (680 x 360)", "Oak|White")]
    public void Sizes_are_found_inside_a_description(string header, string first, string second, string materials)
    {
        var job = Lists.Read($"Qty,{header}\n2,{first}\n1,{second}\n4,Hinge,brass\n").Job;

        Assert.Equal(("2 of 640x320; 1 of 680x360", materials), (job.Sizes(), job.Materials()));
    }

    [Fact]
    public void Stock_without_a_material_column_supplies_the_material_that_it_is_called()
    {
        var job = Lists.Read("l,w,material\n6,4,Oak\n6,4,MDF\n", stock: "name,l,w,qty\noak,9,9,1\nMDF,9,9,1\n").Job;

        Assert.Equal([new("Oak"), new("MDF")], job.Stock.Select(sheet => sheet.Material));
    }

    [Theory]
    [InlineData("Length,Width,Grain sensitive", "1", "700x400 locked")]
    [InlineData("Length,Width,Grain", "along the width", "400x700 locked")]
    [InlineData("Length,Width,Grain", "doesn't apply", "700x400 locked")]
    [InlineData("Length,Width,Grain", "any", "700x400 free")]
    [InlineData("Length,Width,Rotation", "\"L,L\"", "700x400 locked")]
    [InlineData("Length,Width,Rotation", "any", "700x400 free")]
    [InlineData("Length,Width,Do not rotate", "x", "700x400 locked")]
    [InlineData("Width,Height,Grain direction", "vertical", "400x700 locked")]
    [InlineData("Width,Height,Grain direction", "horizontal", "700x400 locked")]
    [InlineData("Width,Height,Grain direction", "width", "700x400 locked")]
    [InlineData("Height,Width,Grain", "yes", "700x400 locked")]
    [InlineData("Height,Width,Grain", "width", "400x700 locked")]
    public void Grain_is_read_as_people_write_it(string header, string cell, string expected)
    {
        var part = Lists.Read($"{header}\n700,400,{cell}\n", "--rotate").Job.Parts[0];

        Assert.Equal(expected, $"{part.Length}x{part.Width} {(part.CanRotate ? "free" : "locked")}");
    }

    [Fact]
    public void A_workshop_adds_words_in_a_file_of_format_1()
    {
        var parts = new InputFile("parts", "Run,W,Lot,Supply,Grain\n600,400,3,Oak ply,yep\n"u8.ToArray());
        var settings = new ListOptions { Sheet = "2440x1220", Rotate = true };
        var (job, notes) = JobReader.Read(
            new JobFiles(parts) { Words = InputFile.Load(Repository.Sample("words-1.txt")) },
            settings
        );

        Assert.Equal(
            new Part("1", 600, 400)
            {
                Demand = 3,
                Material = new("Oak ply"),
                HasGrain = true,
            },
            job.Parts[0]
        );
        Assert.Empty(notes.All);
    }

    [Theory]
    [InlineData("lenght: run", "words, line 1: 'lenght' is neither a column")]
    [InlineData("\nrun", "words, line 2: a line must be")]
    [InlineData("format: brokercut-words/2", "this release reads 'brokercut-words/1'")]
    public void A_wrong_file_of_words_is_refused(string text, string message)
    {
        var file = new InputFile("words", System.Text.Encoding.UTF8.GetBytes(text));

        Assert.Contains(message, Assert.Throws<InputException>(() => Vocabulary.BuiltIn.With(file)).Message);
    }
}
