using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats;

/// <summary>Reads a workshop's lists into a job: CSV, TSV, XLSX, XLS or ODS, or a saved project.</summary>
public static class JobFile
{
    /// <summary>Reads lists from files.</summary>
    /// <param name="parts">
    /// The parts list. A workbook may hold the stock too. A project brings its own stock and options.
    /// </param>
    /// <param name="stock">The stock list, unless the parts' file or the options give the stock.</param>
    /// <param name="options">The saw and how to read; null for the defaults.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The job, with what the reader has to say of it.</returns>
    /// <exception cref="InvalidJobException">A file or an option is wrong. The message says where and why.</exception>
    public static async Task<JobReading> ReadAsync(
        string parts,
        string? stock = null,
        ListOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var files = await Task.Run(
                () =>
                    new JobFiles(InputFile.Load(parts), Load(stock))
                    {
                        Defects = Load(PackingSolverFiles.DefectsBeside(stock)),
                    }.WithParameters(parts),
                cancellation
            )
            .ConfigureAwait(false);
        return await ReadAsync(files, options, cancellation).ConfigureAwait(false);
    }

    /// <summary>Reads lists from streams, which it leaves open. A file's kind is told by its contents.</summary>
    /// <param name="name">What the job and its parts list are called, in messages and outputs.</param>
    /// <param name="parts">The parts list, a workbook with both lists, or a project.</param>
    /// <param name="stock">The stock list, unless the parts' stream or the options give the stock.</param>
    /// <param name="options">The saw and how to read; null for the defaults.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The job, with what the reader has to say of it.</returns>
    /// <exception cref="InvalidJobException">A list or an option is wrong. The message says where and why.</exception>
    public static async Task<JobReading> ReadStreamsAsync(
        string name,
        Stream parts,
        Stream? stock = null,
        ListOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var partsFile = await InputFile.ReadAsync(name, parts, cancellation).ConfigureAwait(false);
        var stockFile = stock is null
            ? null
            : await InputFile.ReadAsync("stock", stock, cancellation).ConfigureAwait(false);
        return await ReadAsync(new JobFiles(partsFile, stockFile), options, cancellation).ConfigureAwait(false);
    }

    private static InputFile? Load(string? path) => path is null ? null : InputFile.Load(path);

    private static Task<JobReading> ReadAsync(JobFiles files, ListOptions? options, CancellationToken cancellation)
    {
        return Task.Run(Read, cancellation).WaitAsync(cancellation);

        JobReading Read()
        {
            var source = JobSource.Open(
                files with
                {
                    Defects = Load(options?.DefectsFile) ?? files.Defects,
                },
                options ?? new()
            );
            var (job, notes) = JobReader.Read(source.Files, source.Options);
            return new JobReading(job, notes.Doubts.ConvertAll(ToRemark), notes.Warnings.ConvertAll(ToRemark))
            {
                Search = source.Options.ForSearch(),
            };
        }
    }

    private static ListRemark ToRemark(Notice notice)
    {
        var view = NoticeView.Of(notice);
        return new ListRemark(view.Message, view.File, view.Rows, view.Column);
    }
}
