using System.Collections;
using System.Reflection;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Tests.Doors;

/// <summary>A job is the same whichever door it goes through, doubts included.</summary>
public class DoorTests
{
    private const int Seeds = 120;

    [Fact]
    public async Task A_job_comes_back_equal_from_the_library_a_project_and_the_wire()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var input = new RandomInput(seed);
            var (job, search) = Read(input);
            var expected = Facts(seed, job, search);
            var options = input.Options.Aggregate(new ListOptions(), (all, option) =>
                all.With(option.Key, option.Value)
            );
            var submission = (Submission)Wire.Decode(Wire.Encode(Submission.Of(job, search)));

            Assert.Equal(expected, await OpenAsync(seed, input.Parts, input.Stock, options));
            Assert.Equal(expected, await OpenAsync(seed, Save(job, search)));
            Assert.Equal(expected, Facts(seed, submission.Spec, submission.Options));
        }
    }

    /// <summary>
    /// Whoever adds to the model must give the new thing a <see cref="Need"/>, or older peers would drop it unseen.
    /// </summary>
    [Fact]
    public void A_job_without_needs_comes_back_equal_from_a_peer_that_knows_only_the_fields_of_edition_0()
    {
        var known = WireFields.In("wire-2.jsonl");
        var plain = 0;
        for (var seed = 0; seed < 20 * Seeds; seed++)
        {
            var (job, search) = Read(new RandomInput(seed));
            var submission = Submission.Of(job, search);
            var filed = (Submission)Wire.Decode(WireFields.Keep(known, Wire.Encode(submission)));

            var isWhole = Facts(seed, job, search).SequenceEqual(Facts(seed, filed.Spec, filed.Options));
            Assert.Equal((seed, submission.Needs is []), (seed, isWhole));
            plain += isWhole ? 1 : 0;
        }

        Assert.InRange(plain, 20, 9 * Seeds);
    }

    /// <summary>
    /// Peers read strictly, so a field that is added later must be left out of the jobs that do not use it.
    /// </summary>
    [Fact]
    public void A_job_that_edition_1_may_take_has_no_field_that_it_does_not_know()
    {
        var known = WireFields.In("wire-2.1.jsonl");
        var submissions = Enumerable
            .Range(0, Seeds)
            .Select(seed => Read(new RandomInput(seed)))
            .Select(read => Submission.Of(read.Job, read.Search))
            .Where(submission => Need.EditionOf(submission.Needs) <= 1);

        Assert.Equal(known.Order(), submissions.SelectMany(job => WireFields.Of(Wire.Encode(job))).Distinct().Order());
    }

    [Fact]
    [Trait("Needs", "servers")]
    public async Task A_job_comes_back_equal_from_the_API_as_lists_and_as_a_project()
    {
        using var site = new Site("--max-running", "1000");
        for (var seed = 0; seed < Seeds / 3; seed++)
        {
            var input = new RandomInput(seed);
            var (job, search) = Read(input);

            Assert.Equal(
                Facts(seed, job, search),
                await OpenAsync(seed, await PostAsync(input.Parts, input.Stock, input.Options))
            );
            Assert.Equal(Facts(seed, job, search), await OpenAsync(seed, await PostAsync(Save(job, search), null, [])));
        }

        async Task<byte[]> PostAsync(byte[] parts, byte[] stock, Dictionary<string, string> options)
        {
            using var form = new MultipartFormDataContent { { new ByteArrayContent(parts), "parts", "parts" } };
            if (stock is not null)
            {
                form.Add(new ByteArrayContent(stock), "stock", "stock");
            }

            options.ToList().ForEach(option => form.Add(new StringContent(option.Value), option.Key));
            var job = (await site.Client.PostAsync("/api/jobs", form)).EnsureSuccessStatusCode().Headers.Location;
            await site.Client.PostAsync($"{job}/cancel", null);
            return await site.Client.GetByteArrayAsync($"{job}/plan?format=project");
        }
    }

    /// <summary>Otherwise the tests above would pass for a column or an option that every door drops.</summary>
    [Fact]
    public void Every_column_and_every_option_of_a_job_changes_some_job()
    {
        var columns = Fields
            .All.Where(field => !field.IsSide)
            .SelectMany(field =>
                (
                    (string[])
                        [
                            field.IsOfParts ? $"parts: {field}" : null,
                            field.IsOfStock && field != Fields.Name ? $"stock: {field}" : null,
                        ]
                ).OfType<string>()
            );
        string[] onlyForFiles =
        [
            "sheet",
            "bar",
            "roll",
            "columns",
            "decimal",
            "encoding",
            "worksheet",
            "tables",
            "stock-worksheet",
            "format",
        ];
        var options = Settings
            .All.Select(setting => setting.Name)
            .Except([.. onlyForFiles, "threads", "label-paper", "first-label"]);

        Assert.All(columns.Concat(options.Select(name => $"--{name}")), without =>
            Assert.Contains(Enumerable.Range(0, Seeds), seed =>
                !FactsOf(seed, "").SequenceEqual(FactsOf(seed, without))
            )
        );

        static List<string> FactsOf(int seed, string without)
        {
            try
            {
                var (job, search) = Read(new RandomInput(seed, without));
                return Facts(seed, job, search);
            }
            catch (InvalidJobException error)
            {
                return [error.Message];
            }
        }
    }

    /// <summary>Otherwise a property could be added to the model with no row in the tables.</summary>
    [Fact]
    public void Every_property_of_a_job_has_several_values_among_the_jobs()
    {
        var facts = Enumerable
            .Range(0, Seeds)
            .Select(seed => Read(new RandomInput(seed)))
            .SelectMany(read => Facts(0, read.Job, read.Search));
        var values = facts
            .Select(fact => fact.Split(" = ", 2))
            .ToLookup(fact => System.Text.RegularExpressions.Regex.Replace(fact[0], @"\[\d+\]", ""), fact => fact[1]);

        var constant = values.Where(property => property.Distinct().Count() == 1).Select(property => property.Key);

        // The name is the file's, and the least offcut is null wherever it has no sizes to list.
        Assert.Equal(["0.Job.MinOffcut", "0.Job.Name"], constant.Where(path => !path.Contains(".Doubts")).Order());
    }

    /// <summary>As the command line reads it.</summary>
    private static (Job Job, SolveOptions Search) Read(RandomInput input)
    {
        var files = new JobFiles(
            new InputFile("parts", input.Parts),
            input.Stock is null ? null : new InputFile("stock", input.Stock)
        );
        var options = ListOptions.Of(input.Options.GetValueOrDefault);
        return (JobReader.Read(files, options).Job, options.ForSearch());
    }

    private static byte[] Save(Job job, SolveOptions search)
    {
        using var file = new MemoryStream();
        ProjectMaker.Make(job, search, new()).Write(file);
        return file.ToArray();
    }

    private static async Task<List<string>> OpenAsync(
        int seed,
        byte[] parts,
        byte[] stock = null,
        ListOptions options = null
    )
    {
        var reading = await JobFile.ReadStreamsAsync(
            "parts",
            new MemoryStream(parts),
            stock is null ? null : new MemoryStream(stock),
            options
        );
        return Facts(seed, reading.Job, reading.Search);
    }

    /// <summary>Every public property with its value, but for the threads, which belong to a machine.</summary>
    private static List<string> Facts(int seed, Job job, SolveOptions search) =>
        [.. Facts($"{seed}.Job", job), .. Facts($"{seed}.Search", search).Where(fact => !fact.Contains(".Threads = "))];

    private static IEnumerable<string> Facts(string path, object value) =>
        value switch
        {
            null => [$"{path} = null"],
            decimal number => [$"{path} = {number.Text()}"],
            string or ValueType => [$"{path} = {value}"],
            IEnumerable items => items.Cast<object>().SelectMany((item, index) => Facts($"{path}[{index}]", item)),
            _ => value
                .GetType()
                .GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .SelectMany(property => Facts($"{path}.{property.Name}", property.GetValue(value))),
        };
}
