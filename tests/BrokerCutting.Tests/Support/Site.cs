using System.Net.Http.Json;
using System.Text.Json;

namespace BrokerCutting.Tests.Support;

/// <summary>A <c>brokercut serve</c> process on a free loopback port, and a client for it.</summary>
internal sealed class Site : IDisposable
{
    public static readonly string[] AnyPort = ["--urls", "http://127.0.0.1:0"];

    /// <summary>A search that goes on until it is stopped.</summary>
    public static readonly string[] Endless =
    [
        "parts",
        Jobs.ToCsv(Jobs.Weighted(1, 300, mostDemand: 2)),
        "sheet",
        "1000x4000",
        "algorithm",
        "beam",
        "beam-width",
        "99",
        "time-limit",
        "200",
    ];

    public Site(params string[] options)
        : this(Child.Tool(["serve", .. options.Contains("--urls") ? [] : AnyPort, .. options])) { }

    public Site(Child server)
    {
        Process = server.Await("ready: ");
        Client = new HttpClient { BaseAddress = new Uri(Process.Output.Split(' ')[1].Trim()) };
    }

    public Child Process { get; }

    public HttpClient Client { get; }

    /// <summary>Posts a job from names and values. The parts and the stock go as files.</summary>
    public Task<HttpResponseMessage> PostAsync(params string[] fields) => PostFormAsync("/api/jobs", fields);

    public Task<HttpResponseMessage> PostFormAsync(string path, params string[] fields)
    {
        var form = new MultipartFormDataContent();
        foreach (var field in fields.Chunk(2))
        {
            if (field[0] is "parts" or "stock")
            {
                form.Add(new StringContent(field[1]), field[0], $"{field[0]}.csv");
            }
            else
            {
                form.Add(new StringContent(field[1]), field[0]);
            }
        }

        return Client.PostAsync(path, form);
    }

    /// <summary>Sends a request, with a body of JSON if there is one.</summary>
    public HttpResponseMessage Send(string method, string path, object body = null) =>
        Client.Send(
            new HttpRequestMessage(new HttpMethod(method), path)
            {
                Content = body is null ? null : JsonContent.Create(body),
            }
        );

    /// <summary>The answer to a request that must succeed.</summary>
    public JsonElement Call(string method, string path, object body = null)
    {
        var response = Send(method, path, body);
        var text = response.Content.ReadAsStringAsync().Result;
        return response.IsSuccessStatusCode
            ? JsonDocument.Parse(text is "" ? "null" : text).RootElement
            : throw new InvalidOperationException($"{method} {path}: {text}");
    }

    /// <summary>The status and the message of a request that is refused, as in "404 There is no…".</summary>
    public string Refusal(string method, string path, object body = null)
    {
        var response = Send(method, path, body);
        return $"{(int)response.StatusCode} {Body(response).Text("detail")}";
    }

    public string Submit(params string[] fields) => Body(PostAsync(fields).Result.EnsureSuccessStatusCode()).Text("id");

    public static JsonElement Body(HttpResponseMessage response) =>
        response.Content.ReadFromJsonAsync<JsonElement>().Result;

    public JsonElement Get(string path) => Client.GetFromJsonAsync<JsonElement>(path).Result;

    public JsonElement Await(string job, Func<JsonElement, bool> holds)
    {
        Wait.Until(() => holds(Get($"/api/jobs/{job}")), () => $"job {Get($"/api/jobs/{job}")}");
        return Get($"/api/jobs/{job}");
    }

    public JsonElement AwaitEnd(string job) => Await(job, view => view.GetProperty("ended").GetBoolean());

    public void Dispose()
    {
        Client.Dispose();
        Process.Dispose();
    }
}
