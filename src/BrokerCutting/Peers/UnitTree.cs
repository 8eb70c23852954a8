namespace BrokerCutting.Peers;

/// <summary>
/// What the receipts prove about a job's units. Each receipt is a complete account of its unit, so a unit takes
/// the best of its receipts, and a receipt the worst of its children. Both figures only ever fall, which makes
/// the result the same under duplicates and in any order.
/// </summary>
internal sealed class UnitTree
{
    private readonly Dictionary<string, Branch> units = [];

    /// <summary>No plan scores more.</summary>
    public long Bound => At(Unit.RootId).Bound;

    /// <summary>
    /// The search is over once a plan with this score has arrived; the largest value while a unit is open.
    /// </summary>
    public long ClosesAt => At(Unit.RootId).ClosesAt;

    public long Nodes { get; private set; }

    public bool HasFinalReceipt(string unit) => At(unit).Receipts.Values.Any(receipt => receipt.Final);

    public void Add(Receipt receipt)
    {
        var unit = At(receipt.Unit);
        var earlier = unit.Receipts.GetValueOrDefault(receipt.Turn);
        if (earlier is not null && (earlier.Final || earlier.Nodes > receipt.Nodes))
        {
            return;
        }

        Nodes += receipt.Nodes - (earlier?.Nodes ?? 0);
        unit.Receipts[receipt.Turn] = receipt;
        foreach (var child in receipt.Children)
        {
            At(child.Id).Parents.Add(unit);
        }

        var changed = new Stack<Branch>([unit]);
        while (changed.TryPop(out var branch))
        {
            if (Update(branch))
            {
                foreach (var parent in branch.Parents)
                {
                    changed.Push(parent);
                }
            }
        }
    }

    private bool Update(Branch unit)
    {
        long oldBound = unit.Bound;
        long oldClosesAt = unit.ClosesAt;
        foreach (var receipt in unit.Receipts.Values)
        {
            long bound = Math.Max(receipt.Rest, receipt.PrunedBy);
            long closesAt = receipt.Final ? receipt.PrunedBy : long.MaxValue;
            foreach (var child in receipt.Children)
            {
                var branch = At(child.Id);
                bound = Math.Max(bound, Math.Min(child.Bound, branch.Bound));
                closesAt = Math.Max(closesAt, branch.ClosesAt);
            }

            unit.Bound = Math.Min(unit.Bound, bound);
            unit.ClosesAt = Math.Min(unit.ClosesAt, closesAt);
        }

        return unit.Bound != oldBound || unit.ClosesAt != oldClosesAt;
    }

    private Branch At(string id) => units.TryGetValue(id, out var unit) ? unit : units[id] = new Branch();

    private sealed class Branch
    {
        public long Bound { get; set; } = long.MaxValue;

        public long ClosesAt { get; set; } = long.MaxValue;

        public Dictionary<string, Receipt> Receipts { get; } = [];

        public HashSet<Branch> Parents { get; } = [];
    }
}
