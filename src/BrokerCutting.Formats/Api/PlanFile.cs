using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats;

/// <summary>Writes plans for people and machines, and reads the plan file.</summary>
public static class PlanFile
{
    /// <summary>Writes a file, whole or not at all.</summary>
    /// <param name="job">The job.</param>
    /// <param name="plan">A plan for it.</param>
    /// <param name="path">The file. One that exists is replaced.</param>
    /// <param name="kind">What to write. The default, null, goes by the extension: json, svg, pdf, csv or dxf.</param>
    /// <param name="options">How to write; null for the defaults.</param>
    /// <param name="cancellation">Gives up, and leaves the file as it was.</param>
    /// <returns>A task that ends when the file is on disk.</returns>
    /// <exception cref="InvalidJobException">
    /// The plan is not sound for the job, or an option or the extension is wrong.
    /// </exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static async Task SaveAsync(
        Job job,
        Plan plan,
        string path,
        OutputKind? kind = null,
        OutputOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var format = kind is { } given ? FormatOf(given) : PlanFormat.Of(Path.GetExtension(path));
        using var contents = await RenderAsync(job, plan, format, options, cancellation).ConfigureAwait(false);
        await Task.Run(() => OutputFile.Replace(path, contents.WriteTo), cancellation).ConfigureAwait(false);
    }

    /// <summary>Writes to a stream, which it leaves open.</summary>
    /// <param name="job">The job.</param>
    /// <param name="plan">A plan for it.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="kind">What to write.</param>
    /// <param name="options">How to write; null for the defaults.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>A task that ends when all is written.</returns>
    /// <exception cref="InvalidJobException">The plan is not sound for the job, or an option is wrong.</exception>
    public static async Task WriteAsync(
        Job job,
        Plan plan,
        Stream stream,
        OutputKind kind,
        OutputOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        using var contents = await RenderAsync(job, plan, FormatOf(kind), options, cancellation).ConfigureAwait(false);
        await contents.CopyToAsync(stream, cancellation).ConfigureAwait(false);
    }

    /// <summary>Reads a plan file of any release. <see cref="Verifier"/> checks it against its job.</summary>
    /// <param name="path">The file.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The plan.</returns>
    /// <exception cref="InvalidJobException">The file is missing, is no plan, or is of a later format.</exception>
    public static Task<Plan> ReadAsync(string path, CancellationToken cancellation = default) =>
        Task.Run(() => PlanReader.Read(InputFile.Load(path)), cancellation).WaitAsync(cancellation);

    private static PlanFormat FormatOf(OutputKind kind) =>
        Array.Find(PlanFormat.All, format => format.Kind == kind)
        ?? throw new ArgumentOutOfRangeException(nameof(kind));

    private static Task<MemoryStream> RenderAsync(
        Job job,
        Plan plan,
        PlanFormat format,
        OutputOptions? options,
        CancellationToken cancellation
    )
    {
        return Task.Run(Render, cancellation).WaitAsync(cancellation);

        MemoryStream Render()
        {
            if (Verifier.FindFault(job, plan) is { } fault)
            {
                throw new InvalidJobException($"The plan is unsound: {fault}.");
            }

            var report = new Report(job, plan, options);
            report.RefuseDoubts();
            var contents = new MemoryStream();
            format.Write(report, contents);
            contents.Position = 0;
            return contents;
        }
    }
}
