using System.Text.Json.Nodes;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace BrokerCutting.Web.Api;

/// <summary>What the OpenAPI document cannot work out from the routes.</summary>
internal static class Description
{
    public static void Configure(OpenApiOptions options) =>
        options.AddDocumentTransformer(
            (document, _, _) =>
            {
                document.Info = new OpenApiInfo
                {
                    Title = "BrokerCutting",
                    Version = "1",
                    Description = "A server with an access token wants it as 'Authorization: Bearer TOKEN'.",
                };
                return Task.CompletedTask;
            }
        );

    public static RouteHandlerBuilder TakesOutputOptions(this RouteHandlerBuilder route) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                operation.Parameters ??= [];
                foreach (var parameter in operation.Parameters.OfType<OpenApiParameter>())
                {
                    if (parameter is { Name: "format", Schema: OpenApiSchema formats })
                    {
                        formats.Enum = [.. PlanFormat.All.Select(format => JsonValue.Create(format.Name))];
                    }

                    parameter.Description =
                        parameter.Name == "layout" ? "Draw only the layout with this number." : parameter.Description;
                }

                foreach (var setting in Settings.OfOutput)
                {
                    var schema = new OpenApiSchema { Type = JsonSchemaType.String };
                    operation.Parameters.Add(
                        new OpenApiParameter
                        {
                            Name = setting.Name,
                            In = ParameterLocation.Query,
                            Description = $"{setting.Hint}: {setting.Description}",
                            Schema = schema,
                        }
                    );
                }

                return Task.CompletedTask;
            }
        );

    public static RouteHandlerBuilder TakesJobForm(this RouteHandlerBuilder route) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                var fields = JobForm
                    .Files.Concat(JobForm.Options)
                    .ToDictionary(
                        setting => setting.Name,
                        IOpenApiSchema (setting) =>
                            new OpenApiSchema
                            {
                                Type = setting.Hint is null ? JsonSchemaType.Boolean : JsonSchemaType.String,
                                Format = setting.Hint == "file" ? "binary" : null,
                                Description = setting.Hint is null or "file"
                                    ? setting.Help
                                    : $"{setting.Hint}: {setting.Description}",
                            }
                    );
                var form = new OpenApiMediaType
                {
                    Schema = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = fields },
                };
                operation.RequestBody = new OpenApiRequestBody
                {
                    Required = true,
                    Content = new Dictionary<string, OpenApiMediaType> { ["multipart/form-data"] = form },
                };
                return Task.CompletedTask;
            }
        );
}
