using System.Net.Http.Json;
using System.Text.Json;

namespace BrokerCutting.Tests.Web;

/// <summary>A <c>brokercut serve</c> process on a free loopback port, and a client for it.</summary>
internal sealed class Site : IDisposable
{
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
    {
        Process = Child.Tool(["serve", "--urls", "http://127.0.0.1:0", .. options]).Await("ready: ");
        Client = new HttpClient { BaseAddress = new Uri(Process.Output.Split(' ')[1].Trim()) };
    }

    public Child Process { get; }

    public HttpClient Client { get; }

    /// <summary>Posts a job from names and values. The parts and the stock go as files.</summary>
    public Task<HttpResponseMessage> PostAsync(params string[] fields)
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

        return Client.PostAsync("/api/jobs", form);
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
