using BrokerCutting.Formats;

namespace BrokerCutting.Tests.Formats;

public class DoubtTests
{
    [Theory]
    [InlineData("l,w,Zork\n600,400,2\n500,300,4\n", "column 3 (Zork): it looks like the quantity")]
    [InlineData("l,w,qty,\"Qty, total\"\n600,400,2,6\n", "give --columns 'quantity=Qty total'")]
    [InlineData("l,w,qty,Zork\n600,400,1,18\n500,300,1,18\n500,300,1,6\n", "it looks like the thickness")]
    [InlineData("l,w,Zork\n600,400,H1145\n500,300,H1145\n500,300,U702\n", "it looks like the material")]
    [InlineData("l,w,material,Zork\n600,400,MFC,Oak\n500,300,MFC,White\n", "give --columns colour=Zork")]
    [InlineData("l,w,Zork\n600,400,yes\n500,300,no\n", "it looks like the grain")]
    [InlineData("l,w,material,Zork\n600,400,MFC,H1145\n500,300,MFC,U702\n500,200,MFC,U702\n", "--columns colour=Zork")]
    [InlineData("l,w,grain,Zork\n600,400,no,yes\n500,300,no,no\n", "it may say which rows to leave out")]
    [InlineData("l,w,qty,Zork,Zonk\n600,400,1,620,420\n500,80,2,520,100\n", "give --columns length=Zork,width=Zonk")]
    [InlineData("l,w,qty,Sets\n600,400,2,3\n500,300,1,3\n", "it may multiply the quantity")]
    [InlineData("l,w,Zork count\n600,400,2\n500,300,7\n", "it was taken for the quantity")]
    [InlineData("Height,Width,Grain\n716,396,yes\n", "a height and no length")]
    [InlineData("l,w\nH1145 ST10\n600,400\nU702\n500,300\n", "lines 2, 4: these titles were not taken for materials")]
    [InlineData("Side,720,560,2\nShelf,563,300,3\n", "give --columns name=1,length=2,width=3,quantity=4")]
    [InlineData("l,w\n600,400\n\nname,width,length\nDoor,300,500\n", "to cut its parts too, give --tables all")]
    [InlineData("Name,Foo,Bar,Qty\nSide,720,560,2\n", "its header names no length and width")]
    public void A_doubt_comes_with_the_option_that_settles_it(string list, string doubt)
    {
        var raised = Assert.Single(Lists.Read(list, "--rotate").Notes.Doubts);

        Assert.Contains(doubt, raised.ToString());
        Assert.Empty(
            Lists.Read(list, $"--rotate --strict --{raised.Remedy.Option} {raised.Remedy.Value}").Notes.Doubts
        );
    }

    [Theory]
    [InlineData("l,w,material\n6,4,Oak\n5,4,\n5,4,Ash\n4,4,\n", "lines 3, 5: no material, though other rows have one")]
    [InlineData("l,w,thickness\n280,110,0.5\n280,170,0.499\n", "'0.499', '0.5' get sheets of their own")]
    [InlineData("l,w,qty\n6,4,2\n6,4,\n", "line 3: no quantity")]
    [InlineData("name,l,w\nSide,6,4\nDowel,n/a,30\nTop,to fit,to fit\n", "lines 3, 4: left out, since a size")]
    [InlineData("l,w,qty,Rough l,Rough w\n7,5,2,8,6\n6,5,1,,\n", "line 3: left out, since a size")]
    [InlineData("Level,Name,Qty,l,w\n1,Drawer,3,,\n1.1,Front,1,5,2\n", "line 2: there are several of this assembly")]
    [InlineData("l,w,grain\n6,4,bookmatch\n", "the grain 'bookmatch' is unknown")]
    [InlineData("l,w,h\n1700,900,600\n", "too thick for a board")]
    [InlineData("l,w\n6,4\n\nname,width,length\nDoor,3,5\n", "line 4: a second table starts here")]
    public void What_may_ruin_sheets_is_a_doubt_and_strict_refuses_it(string list, string doubt)
    {
        Assert.Contains(doubt, Assert.Single(Lists.Read(list).Notes.Doubts).ToString());
        Assert.Contains(doubt, Assert.Throws<DoubtException>(() => Lists.Read(list, "--strict")).Message);
    }

    [Theory]
    [InlineData(
        "Pos,l,w,Notes,Cabinet,Edge L1,Weight\n1,600,400,glue,Sink,ABS white,3\n2,500,300,glue,Hob,ABS oak,2\n"
            + "3,500,300,,Hob,,2\n"
    )]
    [InlineData("ID,WIDTH,HEIGHT,ORIENTED\n0,600,400,1\n1,500,300,0\n")]
    [InlineData("l,w,thickness\n600,400,18\n500,300,19\n")]
    [InlineData("l,w\nCarcass\n600,400\nDoors\n500,300\n")]
    [InlineData("l,w,material,material code\n600,400,Oak,H1\n500,300,White,W9\n")]
    [InlineData("l,w,qty\n600,400,2\n\nRef,Length,Width,X,Y\nP1,600,400,0,0\n")]
    public void A_clean_list_raises_no_doubt(string list) => Assert.Empty(Lists.Read(list, "--rotate").Notes.Doubts);

    [Theory]
    [InlineData("kitchen.csv")]
    [InlineData("shelves.csv")]
    public void The_examples_raise_no_doubt(string name)
    {
        var stock = File.ReadAllText(Repository.File("examples/stock.csv"));

        Assert.Empty(Lists.Read(File.ReadAllText(Repository.File($"examples/{name}")), "--rotate", stock).Notes.Doubts);
    }
}
