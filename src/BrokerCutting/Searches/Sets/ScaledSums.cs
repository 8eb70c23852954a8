using System.Numerics;
using System.Runtime.CompilerServices;
using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Sets;

/// <summary>
/// Cheap tests that a set of parts must pass to fit a sheet. A conservative scale maps sizes to shares of a side so
/// that sizes which fit side by side never add up to more than the whole. With one scale for each side, the parts'
/// scaled areas add up to no more than the sheet (Fekete and Schepers). This keeps that sum for every pair of nine
/// scales, while parts are added and taken away. Every share is rounded down, so no set that fits is refused.
/// </summary>
internal sealed class ScaledSums
{
    private const int SideBits = 24;
    private const int SheetBits = 15;
    private const int Scales = 9;

    private static readonly int Vectors = 1 + (((Scales * Scales) - 1) / Vector<ushort>.Count);

    private readonly Vector<ushort>[] measures;
    private readonly Vector<ushort>[] rooms = new Vector<ushort>[Vectors];

    public ScaledSums(Frame frame, int parts)
    {
        measures = new Vector<ushort>[parts * Vectors];
        Array.Fill(rooms, new Vector<ushort>(1 << SheetBits));
        var lanes = new ushort[Vectors * Vector<ushort>.Count];
        for (var part = 0; part < parts; part++)
        {
            // A part that may turn counts with the lesser measure, and one that does not fit with more than the sheet.
            Array.Fill(lanes, ushort.MaxValue, 0, Scales * Scales);
            var shape = Shape.Of(part);
            Measure(frame, shape, lanes);
            if (frame.Shapes.MayTurn(shape))
            {
                Measure(frame, shape.Turned, lanes);
            }

            for (var index = 0; index < Vectors; index++)
            {
                measures[(part * Vectors) + index] = new Vector<ushort>(lanes, index * Vector<ushort>.Count);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(int part)
    {
        var measure = measures.AsSpan(part * Vectors, rooms.Length);
        for (var index = 0; index < measure.Length; index++)
        {
            if (Vector.GreaterThanAny(measure[index], rooms[index]))
            {
                return false;
            }
        }

        return true;
    }

    public void Add(int part)
    {
        for (var index = 0; index < rooms.Length; index++)
        {
            rooms[index] -= measures[(part * Vectors) + index];
        }
    }

    public void Remove(int part)
    {
        for (var index = 0; index < rooms.Length; index++)
        {
            rooms[index] += measures[(part * Vectors) + index];
        }
    }

    private static void Measure(Frame frame, Shape shape, ushort[] least)
    {
        if (!frame.Fits(shape))
        {
            return;
        }

        var lane = 0;
        var widths = Shares(frame.Shapes.Width(shape), frame.Width);
        foreach (var length in Shares(frame.Shapes.Length(shape), frame.Length))
        {
            foreach (var width in widths)
            {
                least[lane] = (ushort)Math.Min(least[lane], (length * width) >> ((2 * SideBits) - SheetBits));
                lane++;
            }
        }
    }

    /// <summary>
    /// The size itself; the size in whole halves to fifths of the side, counted as if the side had one fewer; and the
    /// size where anything under one to four tenths counts for nothing, and all that leaves no more for the whole side.
    /// </summary>
    private static long[] Shares(long size, long side)
    {
        const long Whole = 1L << SideBits;
        var plain = size * Whole / side;
        return [plain, Steps(2), Steps(3), Steps(4), Steps(5), Ends(1), Ends(2), Ends(3), Ends(4)];

        long Steps(int slices) => slices * size % side == 0 ? plain : slices * size / side * Whole / (slices - 1);

        long Ends(int tenths) =>
            10 * size < tenths * side ? 0
            : 10 * (side - size) < tenths * side ? Whole
            : plain;
    }
}
