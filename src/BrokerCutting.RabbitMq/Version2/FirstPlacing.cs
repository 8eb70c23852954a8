using System.Text.Json;
using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq.Version2;

/// <summary>
/// The release that began version 2 did not cut a stored tree as it stood. It made every cut that runs through, and
/// moved parts up to close the gaps. A result that it filed gets that tree, so that it prints as it did then.
/// </summary>
internal static class FirstPlacing
{
    /// <exception cref="JsonException">The plan is none for the job.</exception>
    public static JobState Restore(JobState result)
    {
        var job = result.Submission.Spec;
        try
        {
            Limits.Check(job);
            var placer = new Placer(job);
            var layouts = Array.ConvertAll(result.Best.Layouts, layout =>
                layout.Tree.Depth > 2 ? Settle(job, placer, layout) : layout
            );
            return result with { Best = new StoredPlan(layouts) };
        }
        catch (Exception error) when (error is InvalidJobException or KeyNotFoundException or ArgumentException)
        {
            throw new JsonException("The result's plan is none for its job.", error);
        }
    }

    private static StoredLayout Settle(Job job, Placer placer, StoredLayout layout)
    {
        long copies = 0;
        layout.Tree.VisitParts((_, count) => copies += Math.Abs((long)count));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(copies, Limits.Pieces);

        var placed = placer.Place(layout);
        var sheet = job.Stock.First(sheet => sheet.Id == layout.Stock);
        while (true)
        {
            var parts = placed.Placements.ToDictionary(part => (part.X, part.Y));
            var strips = Dissection.Of(placed, sheet, job.Kerf);
            layout = layout with { Tree = new([.. strips.Select(strip => TreeOf(strip, parts))]) };
            var again = placer.Place(layout);
            if (again.Placements.SequenceEqual(placed.Placements))
            {
                return layout;
            }

            placed = again;
        }
    }

    private static CutTree<StoredPart> TreeOf(Piece piece, Dictionary<(decimal, decimal), Placement> parts)
    {
        if (piece.Pieces.Count > 0)
        {
            return new([.. piece.Pieces.Select(inner => TreeOf(inner, parts))]);
        }

        var part = parts[(piece.X, piece.Y)];
        return new(new StoredPart(part.Part, part.Rotated));
    }
}
