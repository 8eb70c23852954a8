using BrokerCutting.Formats;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Api;

/// <summary>A request that cannot be served now or at all, for a reason that the message gives.</summary>
internal sealed class RefusalException(int status, string message) : Exception(message)
{
    public int Status => status;
}

/// <summary>Every error as problem details. One in a file also has its <c>file</c>, <c>row</c> and <c>column</c>.</summary>
internal static class Problems
{
    public static IResult Of(int status, string detail, Dictionary<string, object?>? place = null) => Results.Problem(detail, statusCode: status, extensions: place);

    public static async Task CatchAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception error) when (!context.Response.HasStarted && Describe(error) is { } problem)
        {
            context.Response.Headers.RetryAfter = error is RefusalException { Status: StatusCodes.Status429TooManyRequests } ? "2" : default;
            await problem.ExecuteAsync(context);
        }

        if (context.Response is { HasStarted: false, StatusCode: StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed or StatusCodes.Status415UnsupportedMediaType })
        {
            await Of(context.Response.StatusCode, "See /openapi/v1.json for the routes and what they take.").ExecuteAsync(context);
        }
    }

    /// <summary>Messages name options as the command line does; a form's fields have no dashes.</summary>
    private static string AsFields(string message) =>
        JobForm.Files.Concat(JobForm.Settings).Aggregate(message, (text, setting) => text.Replace($"--{setting.Name}", $"'{setting.Name}'"));

    private static IResult? Describe(Exception error) => error switch
    {
        InputException input => Of(StatusCodes.Status400BadRequest, AsFields(input.Message), new() { ["file"] = input.File, ["row"] = input.Line, ["column"] = input.Column }),
        InvalidJobException => Of(StatusCodes.Status400BadRequest, AsFields(error.Message)),
        RefusalException refusal => Of(refusal.Status, error.Message),
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } =>
            Of(StatusCodes.Status413PayloadTooLarge, $"The upload is over the limit of {WebSettings.MaxUploadBytes >> 20} MB."),
        InvalidDataException or IOException => Of(StatusCodes.Status400BadRequest, $"The form cannot be read: {error.Message}"),
        _ => null,
    };
}
