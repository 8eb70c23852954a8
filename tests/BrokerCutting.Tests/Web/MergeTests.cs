namespace BrokerCutting.Tests.Web;

/// <summary>The page's own merging of two people's lists, on seeded random changes.</summary>
[Trait("Needs", "servers")]
public sealed class MergeTests : InBrowser
{
    /// <summary>
    /// Each new cell has a text of its own. Returns the seeds that went wrong, and how many were merged without a
    /// clash.
    /// </summary>
    private const string Fuzz = """
        async () => {
          const { merge } = await import("./merge.js");
          const faults = [];
          let clean = 0;
          for (let seed = 1; seed <= 3000; seed++) {
            let [state, texts] = [seed, 0];
            const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
            const row = () => [`c${texts++}`, `c${texts++}`];
            const changed = (rows) => {
              const copy = rows.map((cells) => [...cells]);
              for (let edits = below(3); edits > 0; edits--) {
                const [kind, at] = [below(3), below(copy.length + 1)];
                if (kind === 0 || at === copy.length) copy.splice(at, 0, row());
                else if (kind === 1) copy.splice(at, 1);
                else copy[at][below(2)] = `c${texts++}`;
              }
              return copy;
            };
            const base = Array.from({ length: below(8) }, row);
            const sides = [changed(base), changed(base)];
            const { merged, clashes } = merge(...[base, ...sides].map((rows) => ({ columns: ["A", "B"], rows })));
            const [old, cells] = [base.flat(), merged.rows.flat()];
            const typed = sides.flat(2).filter((cell) => !old.includes(cell));
            const untouched = old.filter((cell) => sides.every((side) => side.flat().includes(cell)));
            const isWhole = typed.every((cell) => cells.includes(cell));
            const isExact = [...typed, ...untouched].sort().join() === cells.toSorted().join();
            clean += clashes.length ? 0 : 1;
            if (clashes.length ? !isWhole : !isExact) faults.push(seed);
          }
          return [clean, ...faults];
        }
        """;

    [Fact]
    public async Task A_merge_loses_no_typed_cell_and_without_a_clash_has_exactly_both_sides_changes()
    {
        using var site = await OpenAsync();
        var results = await Page.EvaluateAsync<int[]>(Fuzz);

        Assert.Empty(results[1..]);
        Assert.InRange(results[0], 1500, 2900);
    }
}
