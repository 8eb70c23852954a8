using System.Text.Json;
using System.Text.Json.Serialization;
using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq.Version2;

/// <summary>Writes a submission with its job in two pieces, the spec and the <see cref="Provenance"/>.</summary>
internal sealed class SubmissionConverter : JsonConverter<Submission>
{
    public override Submission Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        var form = JsonSerializer.Deserialize<Form>(ref reader, options)!;
        if (
            form.Spec.Parts.Contains(null)
            || form.Spec.Stock.Any(sheet => sheet is null || sheet.Details.Contains(null))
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
        };
        JsonSerializer.Serialize(writer, form, options);
    }

    private sealed record Form(string Job, Job Spec, SolveOptions Options)
    {
        public string Name { get; init; } = "";

        public string TraceParent { get; init; } = "";

        public Provenance Provenance { get; init; } = new();

        public bool IsOfVersion1 { get; init; }
    }
}
