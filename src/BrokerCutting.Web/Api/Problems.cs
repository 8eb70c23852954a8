using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Api;

/// <summary>Every error as problem details. Bad input also has its file, row, column and option.</summary>
internal static class Problems
{
    public static IResult Of(int status, string detail, Dictionary<string, object?>? place = null) =>
        Results.Problem(detail, statusCode: status, extensions: place);

    public static async Task CatchAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception error) when (!context.Response.HasStarted && Describe(error) is { } problem)
        {
            context.Response.Headers.RetryAfter = error
                is RefusalException { Status: StatusCodes.Status429TooManyRequests }
                ? "2"
                : default;
            await problem.ExecuteAsync(context);
        }

        if (
            context.Response is
            {
                HasStarted: false,
                StatusCode: StatusCodes.Status404NotFound
                    or StatusCodes.Status405MethodNotAllowed
                    or StatusCodes.Status415UnsupportedMediaType
            }
        )
        {
            await Of(context.Response.StatusCode, "See /openapi/v1.json for the routes and what they take.")
                .ExecuteAsync(context);
        }
    }

    /// <summary>A notice that names options as a form's fields.</summary>
    public static NoticeView AsFields(Notice notice) =>
        NoticeView.Of(notice) with
        {
            Message = notice.Say((name, value) => value is null ? $"'{name}'" : $"'{name}' as \"{value}\""),
        };

    /// <summary>The doubts and the warnings, in words.</summary>
    public static List<string> Warnings(Notes notes) => [.. notes.All.Select(notice => AsFields(notice).Message)];

    private static IResult Of(InputException error)
    {
        var notice = AsFields(error.Notice);
        var data = new Dictionary<string, object?>
        {
            ["file"] = notice.File,
            ["row"] = error.Notice.Place?.Line,
            ["column"] = notice.Column,
            ["heading"] = error.Notice.Place?.Heading,
            ["cause"] = error.Notice.Cause,
            ["plain"] = Words.Sentence(PlainWords.Of(error.Notice)),
            ["option"] = notice.Option,
            ["value"] = notice.Value,
            ["doubts"] = (error as DoubtException)?.Doubts.Select(AsFields) ?? [],
        };
        return Of(StatusCodes.Status400BadRequest, $"{notice.Message}.", data);
    }

    private static IResult? Describe(Exception error) =>
        error switch
        {
            InputException input => Of(input),
            InvalidJobException => Of(StatusCodes.Status400BadRequest, error.Message),
            RefusalException refusal => Of(refusal.Status, error.Message),
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => Of(
                StatusCodes.Status413PayloadTooLarge,
                $"The upload is over the limit of {WebSettings.MaxUploadBytes >> 20} MB."
            ),
            BadHttpRequestException bad => Of(
                bad.StatusCode,
                $"The request cannot be read: {(bad.InnerException ?? bad).Message}"
            ),
            InvalidDataException or IOException => Of(
                StatusCodes.Status400BadRequest,
                $"The form cannot be read: {error.Message}"
            ),
            _ => null,
        };
}
