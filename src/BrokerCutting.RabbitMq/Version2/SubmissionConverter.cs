using System.Text.Json;
using System.Text.Json.Serialization;
using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq.Version2;

/// <summary>
/// Writes a submission with its job in two pieces, the spec and the <see cref="Provenance"/>, and with the names of its
/// needs. Unlike other messages, it is read strictly: a field that was skipped could be a rule that is broken.
/// </summary>
internal sealed class SubmissionConverter : JsonConverter<Submission>
{
    private JsonSerializerOptions? strict;

    public override Submission Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        var form = ReadStrictly(JsonElement.ParseValue(ref reader), options);
        if (
            form.Spec.Parts.Contains(null)
            || form.Spec.Stock.Any(sheet =>
                sheet is null || sheet.Details.Contains(null) || sheet.Defects.Contains(null)
            )
            || form.Spec.Extras.Contains(null)
            || !form.Provenance.IsWhole()
        )
        {
            throw new JsonException("The job has a null in one of its lists.");
        }

        return new Submission(form.Job, form.Provenance.AddTo(form.Spec) with { Name = form.Name }, form.Options)
        {
            TraceParent = form.TraceParent,
            IsOfVersion1 = form.IsOfVersion1,
        };
    }

    public override void Write(Utf8JsonWriter writer, Submission submission, JsonSerializerOptions options)
    {
        var form = new Form(submission.Job, submission.Spec, submission.Options)
        {
            Name = submission.Name,
            TraceParent = submission.TraceParent,
            Provenance = Provenance.Of(submission.Spec),
            IsOfVersion1 = submission.IsOfVersion1,
            Needs = Array.ConvertAll(submission.Needs, need => need.Name),
        };
        JsonSerializer.Serialize(writer, form, options);
    }

    private Form ReadStrictly(JsonElement body, JsonSerializerOptions options)
    {
        // The needs come first, since their names say more than the fields that come with them.
        var unknown = Array.FindAll(body.Deserialize<Demands>(options)!.Needs, name => !Need.IsKnown(name));
        if (unknown.Length > 0)
        {
            throw new UnknownToReleaseException(string.Join(" or ", unknown));
        }

        try
        {
            strict ??= new(options) { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };
            return body.Deserialize<Form>(strict)!;
        }
        catch (JsonException error) when (error.Path is ['$', '.', .. var field])
        {
            throw new UnknownToReleaseException($"the field '{field}' or its value");
        }
    }

    private record Demands
    {
        public string[] Needs { get; init; } = [];
    }

    private sealed record Form(string Job, Job Spec, SolveOptions Options) : Demands
    {
        public string Name { get; init; } = "";

        public string TraceParent { get; init; } = "";

        public Provenance Provenance { get; init; } = new();

        public bool IsOfVersion1 { get; init; }
    }
}
