using System.Net;
using System.Text.Json;

namespace BrokerCutting.Tests.Web;

[Trait("Needs", "servers")]
public class ApiTests
{
    private static readonly string ShelvesPath = Repository.File("examples/shelves.csv");
    private static readonly string[] Shelves =
    [
        "parts",
        File.ReadAllText(ShelvesPath),
        "sheet",
        "2440x1220",
        "kerf",
        "3",
    ];

    [Fact]
    public async Task A_job_is_accepted_followed_to_its_end_and_fetched_in_every_format()
    {
        using var site = new Site();
        var accepted = await site.PostAsync([.. Shelves, "goal", "value", "firstCut", "vertical", "rotate", "true"]);
        var job = accepted.Headers.Location;
        var events = (await site.Client.GetStringAsync($"{job}/events"))
            .Split('\n')
            .Where(line => line.StartsWith("data: ", StringComparison.Ordinal))
            .Select(line => JsonDocument.Parse(line[6..]).RootElement)
            .ToList();
        var expected = Child
            .Run(
                "solve",
                ShelvesPath,
                "--sheet",
                "2440x1220",
                "--kerf",
                "3",
                "--first-cut",
                "vertical",
                "--rotate",
                "--json"
            )
            .Json.GetProperty("value")
            .GetDecimal();

        Assert.Equal(
            (HttpStatusCode.Accepted, $"/api/jobs/{Site.Body(accepted).Text("id")}"),
            (accepted.StatusCode, $"{job}")
        );
        Assert.Equal(
            ("finished", "optimal", expected),
            (events[^1].Text("state"), events[^1].Text("status"), events[^1].GetProperty("total").GetDecimal())
        );
        Assert.Equal(expected, site.Get($"{job}/plan").GetProperty("value").GetDecimal());
        foreach (var (format, start) in new[] { ("svg", "<svg"), ("pdf", "%PDF"), ("csv", "layout,") })
        {
            Assert.StartsWith(start, await site.Client.GetStringAsync($"{job}/plan?format={format}"));
        }

        site.Client.DefaultRequestHeaders.Accept.ParseAdd("image/svg+xml");
        Assert.StartsWith("<svg", await site.Client.GetStringAsync($"{job}/plan"));
    }

    [Fact]
    public async Task Errors_are_problem_details_that_name_the_row_and_the_cause()
    {
        using var site = new Site("--max-time-limit", "20");
        var badRow = await site.PostAsync("parts", "l,w\n6,4\n6,-4\n", "sheet", "9x9");
        (Task<HttpResponseMessage> Response, int Status, string Cause)[] refusals =
        [
            (site.PostAsync([.. Shelves, "kerff", "3"]), 400, "'kerff' is unknown"),
            (site.PostAsync([.. Shelves, "time-limit", "21"]), 400, "cap of 20 seconds"),
            (site.PostAsync(Shelves[..2]), 400, "one size with 'sheet'"),
            (site.PostAsync("sheet", "9x9"), 400, "Send the parts list"),
            (site.Client.PostAsync("/api/jobs", new StringContent("{}")), 415, "multipart"),
            (site.Client.GetAsync("/api/jobs/nothing/plan"), 404, "no job 'nothing'"),
            (site.Client.GetAsync("/api/else/where"), 404, "openapi"),
        ];

        Assert.Equal(
            ("application/problem+json", 3, 2),
            (
                badRow.Content.Headers.ContentType.MediaType,
                Site.Body(badRow) is var problem ? problem.GetProperty("row").GetInt32() : 0,
                problem.GetProperty("column").GetInt32()
            )
        );
        foreach (var (response, status, cause) in refusals)
        {
            Assert.Equal(status, (int)(await response).StatusCode);
            Assert.Contains(cause, Site.Body(await response).Text("detail"));
        }

        site.Client.DefaultRequestHeaders.ExpectContinue = true;
        Assert.Contains(
            "limit of 16 MB",
            Site.Body(await site.PostAsync("parts", new string('x', 17 << 20))).Text("detail")
        );
    }

    [Fact]
    public async Task Doubts_are_data_in_the_answer_and_the_plan_and_a_users_text_keeps_its_dashes()
    {
        using var site = new Site();
        string[] job = ["parts", "l,w,--zork\n6,4,2\n5,4,2\n", "sheet", "9x9"];
        var accepted = Site.Body(await site.PostAsync(job));
        var doubt = Assert.Single(accepted.Items("doubts"));
        site.AwaitEnd(accepted.Text("id"));
        var refused = Site.Body(await site.PostAsync([.. job, "strict", "true"]));

        Assert.Equal(
            ("parts.csv", "columns", "quantity=--zork"),
            (doubt.Text("file"), doubt.Text("option"), doubt.Text("value"))
        );
        Assert.Contains(
            "(--zork): it looks like the quantity, but was not read as that; if it is, give 'columns'",
            doubt.Text("message")
        );
        Assert.Single(site.Get($"/api/jobs/{accepted.Text("id")}/plan").Items("doubts"));
        Assert.Equal(
            (400, 3, "columns"),
            (refused.GetProperty("status").GetInt32(), refused.GetProperty("column").GetInt32(), refused.Text("option"))
        );
    }

    [Fact]
    public async Task Cancelling_keeps_the_best_plan_and_makes_room_for_another_job()
    {
        using var site = new Site("--max-running", "1", "--max-kept", "2");
        var endless = site.Submit(Site.Endless);
        site.Await(endless, view => view.GetProperty("revision").GetInt32() > 0);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await site.PostAsync(Shelves)).StatusCode);

        await site.Client.PostAsync($"/api/jobs/{endless}/cancel", null);
        Assert.Equal("cancelled", site.AwaitEnd(endless).Text("state"));
        Assert.NotEmpty(site.Get($"/api/jobs/{endless}/plan").Items("sheets"));

        var later = Enumerable
            .Range(0, 2)
            .Select(_ => site.AwaitEnd(site.Submit(Shelves)).Text("id"))
            .Reverse()
            .ToList();
        Assert.Equal(later, site.Get("/api/jobs").EnumerateArray().Select(job => job.Text("id")));
    }

    [Fact]
    public async Task Fifty_jobs_at_once_all_finish_or_are_turned_away_and_the_page_still_answers()
    {
        using var site = new Site();
        var responses = await Task.WhenAll(
            Enumerable
                .Range(0, 50)
                .Select(index => site.PostAsync(index % 2 == 0 ? Shelves : [.. Site.Endless, "time-limit", "2"]))
        );
        Assert.Contains("<title>BrokerCutting", await site.Client.GetStringAsync("/"));
        var accepted = responses
            .Where(response => response.StatusCode == HttpStatusCode.Accepted)
            .Select(response => Site.Body(response).Text("id"))
            .ToList();

        Assert.InRange(accepted.Count, 8, 50);
        Assert.Equal(
            50 - accepted.Count,
            responses.Count(response =>
                response is { StatusCode: HttpStatusCode.TooManyRequests, Headers.RetryAfter: not null }
            )
        );
        Assert.All(accepted, job => Assert.True(site.AwaitEnd(job).GetProperty("total").GetDecimal() > 0));
        Assert.Equal(accepted.Order(), site.Get("/api/jobs").EnumerateArray().Select(job => job.Text("id")).Order());
    }

    [Theory]
    [InlineData("Host", "rebound.example", HttpStatusCode.BadRequest)]
    [InlineData("Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task Other_sites_are_refused(string header, string value, HttpStatusCode status)
    {
        using var site = new Site();
        site.Client.DefaultRequestHeaders.Add(header, value);

        Assert.Equal(status, (await site.PostAsync(Shelves)).StatusCode);
    }

    [Fact]
    public async Task With_a_token_the_API_admits_only_those_who_bring_it()
    {
        using var site = new Site("--token", "sesame");
        foreach (
            var (token, status) in new[]
            {
                ("wrong", HttpStatusCode.Unauthorized),
                (null, HttpStatusCode.Unauthorized),
                ("sesame", HttpStatusCode.OK),
            }
        )
        {
            site.Client.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
            Assert.Equal(status, (await site.Client.GetAsync("/API/jobs")).StatusCode);
        }
    }

    [Theory]
    [InlineData("http://0.0.0.0:8080")]
    [InlineData("http://*:8080")]
    [InlineData("http://127.0.0.1:0;http://workshop:8080")]
    public void Listening_beyond_loopback_needs_a_token(string urls) =>
        Assert.Contains(
            "needs an access token",
            Assert
                .Throws<InvalidJobException>(() => BrokerCutting.Web.Api.Guard.CheckAddresses(urls.Split(';'), null))
                .Message
        );

    [Fact]
    public void A_busy_port_is_an_error_of_one_line()
    {
        using var site = new Site();
        using var second = Child.Run("serve", "--urls", $"{site.Client.BaseAddress}".TrimEnd('/'));

        Assert.Equal(1, second.ExitCode);
        Assert.Matches("^error: .*address already in use.\n$", second.Errors);
    }

    [Fact]
    public void Every_route_needs_the_token()
    {
        using var site = new Site("--token", "sesame");
        var routes =
            from path in site.Get("/openapi/v1.json").GetProperty("paths").EnumerateObject()
            from method in path.Value.EnumerateObject()
            select (Method: method.Name, Path: System.Text.RegularExpressions.Regex.Replace(path.Name, "{.*?}", "1"));

        Assert.Contains(("get", "/api/backup"), routes);
        Assert.All(routes, route => Assert.StartsWith("401 ", site.Refusal(route.Method, route.Path)));
    }

    [Fact]
    public void OpenAPI_describes_every_route_and_option()
    {
        using var site = new Site();
        var paths = site.Get("/openapi/v1.json").GetProperty("paths");
        var fields = paths
            .GetProperty("/api/jobs")
            .GetProperty("post")
            .GetProperty("requestBody")
            .GetProperty("content")
            .GetProperty("multipart/form-data")
            .GetProperty("schema")
            .GetProperty("properties");

        string[] released =
        [
            "/api/fleet",
            "/api/jobs",
            "/api/jobs/{id}",
            "/api/jobs/{id}/cancel",
            "/api/jobs/{id}/events",
            "/api/jobs/{id}/plan",
            "/api/jobs/{id}/view",
            "/api/lists",
            "/api/projects/convert",
            "/api/session",
        ];
        Assert.Empty(released.Except(paths.EnumerateObject().Select(path => path.Name)));
        Assert.All(
            ["parts", "stock", "goal", "kerf", "time-limit", "stages", "prefer", "bar", "oversize", "deduct-tape"],
            name => Assert.True(fields.TryGetProperty(name, out _))
        );
        Assert.All(["dxf", "labels", "remaining-stock", "project", "label-paper", "min-offcut"], word =>
            Assert.Contains($"\"{word}\"", paths.GetProperty("/api/jobs/{id}/plan").GetRawText())
        );
    }
}
