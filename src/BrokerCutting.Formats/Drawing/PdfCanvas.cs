using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace BrokerCutting.Formats.Drawing;

/// <summary>The pages of a PDF, one after another, in points.</summary>
internal sealed class PdfCanvas(double width, double height) : ICanvas, IDisposable
{
    private readonly PdfDocument document = new() { Info = { Title = "Cutting plan", Creator = "brokercut" } };
    private XGraphics? page;

    public Box Paper => new(0, 0, width, height);

    public int Pages => document.PageCount;

    private XGraphics Page => page ?? throw new InvalidOperationException("There is no page yet.");

    public void NewPage()
    {
        page?.Dispose();
        var added = document.AddPage();
        added.Width = XUnit.FromPoint(width);
        added.Height = XUnit.FromPoint(height);
        page = XGraphics.FromPdfPage(added);
    }

    public void Rectangle(Box box, string fill, string? stroke = null, string? tip = null) =>
        Page.DrawRectangle(
            stroke is null ? null : new XPen(Colour(stroke), 0.4),
            new XSolidBrush(Colour(fill)),
            box.Left,
            box.Top,
            box.Width,
            box.Height
        );

    /// <summary>Fills boxes as one shape, so that no seam shows between them.</summary>
    public void Fill(List<Box> boxes, string colour)
    {
        var path = new XGraphicsPath { FillMode = XFillMode.Winding };
        boxes.ForEach(box => path.AddRectangle(box.Left, box.Top, box.Width, box.Height));
        Page.DrawPath(new XSolidBrush(Colour(colour)), path);
    }

    public void Line(
        double x1,
        double y1,
        double x2,
        double y2,
        string colour,
        double thickness,
        bool dashed = false
    ) =>
        Page.DrawLine(
            new XPen(Colour(colour), thickness) { DashStyle = dashed ? XDashStyle.Dash : XDashStyle.Solid },
            x1,
            y1,
            x2,
            y2
        );

    public void Text(string text, double x, double y, Lettering lettering)
    {
        var state = Page.Save();
        Page.RotateAtTransform(lettering.Upright ? -90 : 0, new XPoint(x, y));
        var left =
            x
            - (
                Measure(text, lettering.Size)
                * lettering.Anchor switch
                {
                    Anchor.Middle => 0.5,
                    Anchor.End => 1,
                    _ => 0,
                }
            );
        var brush = new XSolidBrush(Colour(lettering.Colour));
        foreach (var (run, font) in PdfFont.Runs(VisualOrder.Of(text.Printable()), lettering.Size, lettering.IsBold))
        {
            Page.DrawString(run, font, brush, left, y + (0.35 * lettering.Size));
            left += Page.MeasureString(run, font).Width;
        }

        Page.Restore(state);
    }

    public double Measure(string text, double size) =>
        PdfFont.Runs(VisualOrder.Of(text.Printable()), 10).Sum(run => Page.MeasureString(run.Text, run.Font).Width)
        * size
        / 10;

    public void Save(Stream stream)
    {
        page?.Dispose();
        page = null;
        document.Save(stream);
    }

    public void Dispose()
    {
        page?.Dispose();
        document.Dispose();
    }

    private static XColor Colour(string hex) =>
        XColor.FromArgb(unchecked((int)0xFF000000) | Convert.ToInt32(hex[1..], 16));
}
