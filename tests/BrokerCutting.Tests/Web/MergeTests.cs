namespace BrokerCutting.Tests.Web;

/// <summary>The page's own merging of two people's lists, on seeded random changes.</summary>
[Trait("Needs", "servers")]
public sealed class MergeTests : InBrowser
{
    /// <summary>
    /// Each new cell has a text of its own, and no merged row may mix two parts' cells. Returns the seeds that went
    /// wrong, and how many were merged without a clash.
    /// </summary>
    private const string Fuzz = """
        async () => {
          const { merge } = await import("./merge.js");
          const faults = [];
          let clean = 0;
          for (let seed = 1; seed <= 3000; seed++) {
            let [state, texts] = [seed, 0];
            const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
            const row = (part = texts++) => [0, 1, 2].map(() => `${part}:${texts++}`);
            const changed = (rows) => {
              const copy = rows.map((cells) => [...cells]);
              for (let edits = below(3); edits > 0; edits--) {
                const [kind, at] = [below(3), below(copy.length + 1)];
                if (kind === 0 || at === copy.length) copy.splice(at, 0, row());
                else if (kind === 1) copy.splice(at, 1);
                else copy[at][below(3)] = `${parseInt(copy[at][0])}:${texts++}`;
              }
              return copy;
            };
            const base = Array.from({ length: below(8) }, () => row());
            const sides = [changed(base), changed(base)];
            const { merged, clashes } = merge(...[base, ...sides].map((rows) => ({ columns: ["A", "B", "C"], rows })));
            const [old, cells] = [base.flat(), merged.rows.flat()];
            const typed = sides.flat(2).filter((cell) => !old.includes(cell));
            const untouched = old.filter((cell) => sides.every((side) => side.flat().includes(cell)));
            const isWhole = typed.every((cell) => cells.includes(cell));
            const isWanted = (row) =>
              row.some((cell) => typed.includes(cell)) || row.every((cell) => untouched.includes(cell));
            const isExact =
              isWhole &&
              untouched.every((cell) => cells.includes(cell)) &&
              merged.rows.every(isWanted) &&
              new Set(cells).size === cells.length;
            clean += clashes.length ? 0 : 1;
            const isMixed = merged.rows.some((row) => new Set(row.map((cell) => parseInt(cell))).size > 1);
            if (isMixed || (clashes.length ? !isWhole : !isExact)) faults.push(seed);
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
        Assert.InRange(results[0], 2500, 2990);
    }

    [Fact]
    public async Task Sizes_in_two_units_are_never_merged()
    {
        using var site = await OpenAsync();
        var clashes = await Page.EvaluateAsync<string[]>(
            """
            async () => {
              const { merge } = await import("./merge.js");
              const project = (unit, ...sizes) => ({
                options: { unit },
                parts: { columns: ["Length"], rows: sizes.map((size) => [size]) },
              });
              return merge(project("mm", "600"), project("mm", "600", "500"), project("cm", "60")).clashes;
            }
            """
        );

        Assert.Equal(["sizes in mm"], clashes);
    }
}
