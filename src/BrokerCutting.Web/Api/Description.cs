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

    public static RouteHandlerBuilder TakesJobForm(this RouteHandlerBuilder route) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                var fields = JobForm
                    .Files.Concat(JobForm.Settings)
                    .ToDictionary(
                        setting => setting.Name,
                        IOpenApiSchema (setting) =>
                            new OpenApiSchema
                            {
                                Type = setting.Hint is null ? JsonSchemaType.Boolean : JsonSchemaType.String,
                                Format = setting.Hint == "file" ? "binary" : null,
                                Description = setting.Hint is null or "file"
                                    ? setting.Help
                                    : $"{setting.Hint}: {setting.Help}",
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
