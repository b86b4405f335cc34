using System.Xml.Linq;
using Microsoft.Playwright;
using Weir.Starters;

namespace Weir.Tests.Output;

/// <summary>The report in the system's Chromium.</summary>
public sealed class BrowserTests(Browser browser) : IClassFixture<Browser>
{
    public static TheoryData<string> ExampleNames => [.. Examples.Names];

    [ProgramTheory("chromium")]
    [MemberData(nameof(ExampleNames))]
    public async Task An_examples_report_stands_alone_and_fits_a_phone(string example)
    {
        using var scratch = new Scratch();
        foreach (var language in Enum.GetValues<Language>())
        {
            ResultFolder.Write(Bundled.Result(example), scratch["out"], language);
            var page = await browser.Open(scratch["out/report.html"]);
            Assert.Equal(0, await page.Locator("svg:not([aria-label])").CountAsync());
            Assert.DoesNotMatch("NaN|Weir\\.[A-Z]|System\\.", await page.InnerTextAsync("body"));
            await page.CloseAsync();
        }
    }

    [ProgramTheory("chromium")]
    [InlineData("<script>window.broken = 1</script><img src=x onerror='window.broken = 1'>")]
    [InlineData("=1+1")]
    [InlineData("{{ title }} ]]> &amp; Unverylongnamewithoutanyspacesatallthatcouldpushthepagesideways")]
    public async Task A_users_text_stays_text(string name)
    {
        using var scratch = new Scratch();
        string index = "year,index,series\n" + string.Concat(Samples.Index(30).Csv.Split('\n')[1..^1].Select(row => $"{row},\"{name}\"\n"));
        ResultFolder.Write(Run.Assess($"[stock]\nname = \"{name}\"\n{Samples.Proxy}id = \"{name}\"\nverdict.reason = \"{name}\"", Samples.Catch, ("index", index)), scratch["out"]);
        var page = await browser.Open(scratch["out/report.html"]);
        Assert.Equal((name, name), (await page.TitleAsync(), await page.InnerTextAsync("h1")));
        Assert.Equal((1, 0), (await page.Locator("script").CountAsync(), await page.Locator("img").CountAsync()));
        Assert.True(await page.EvaluateAsync<bool>("window.broken === undefined"));

        XDocument[] figures = [.. Directory.GetFiles(scratch["out/figures"]).Select(file => XDocument.Load(file))];
        Assert.Contains(figures, figure => figure.Root.Value.Contains(name));
        Assert.DoesNotContain(figures.SelectMany(figure => figure.Descendants()), element => element.Name.LocalName is "script" or "img");
        Assert.DoesNotMatch("(?m)(^|,)\"?=", File.ReadAllText(scratch["out/estimates.csv"]) + File.ReadAllText(scratch["out/status.csv"]));
    }

    [ProgramTheory("chromium")]
    [InlineData(Language.English)]
    [InlineData(Language.French)]
    public async Task Columns_of_bare_numbers_are_flush_right(Language language)
    {
        using var scratch = new Scratch();
        ResultFolder.Write(Bundled.Result("gulf-salmon-rivers"), scratch["out"], language);
        var page = await browser.Open(scratch["out/report.html"]);
        string[] sides = await page.Locator("tbody tr").First.EvaluateAsync<string[]>("row => [...row.cells].map(cell => getComputedStyle(cell).textAlign)");
        Assert.Equal(["left", "right", "right", "right", "right"], sides);
    }

    [ProgramTheory("chromium")]
    [InlineData("en", "Critical Zone", "Sources of Uncertainty")]
    [InlineData("fr", "Zone critique", "Sources d'incertitude")]
    public async Task A_batchs_index_sorts_and_leads_to_each_report(string language, string zone, string heading)
    {
        using var scratch = new Scratch();
        Enumerable.Range(0, 10).ToList().ForEach(number => Samples.Write(scratch, $"stocks/s{number}", $"[stock]\nname = \"Stock {number}\"\n{Samples.Proxy}"));
        Assert.Equal(0, Run.Command("batch", scratch["stocks"], "--out", scratch["out"], "--lang", language).Status);
        var page = await browser.Open(scratch["out/index.html"]);
        await page.Locator("th button").First.DblClickAsync();
        await page.Locator("tbody a").First.ClickAsync();
        Assert.Equal("Stock 9", await page.InnerTextAsync("h1"));
        Assert.Contains(zone, await page.InnerTextAsync(".banner"));
        Assert.Contains(heading, await page.Locator("h2").AllInnerTextsAsync());
    }
}

public sealed class Browser : IAsyncLifetime
{
    private IPlaywright driver;
    private IBrowser chromium;

    private static string Program => ProgramTheoryAttribute.Find("chromium");

    public async Task InitializeAsync()
    {
        driver = Program is null ? null : await Playwright.CreateAsync();
        chromium = driver is null ? null : await driver.Chromium.LaunchAsync(new() { ExecutablePath = Program });
    }

    public async Task DisposeAsync()
    {
        await (chromium?.CloseAsync() ?? Task.CompletedTask);
        driver?.Dispose();
    }

    /// <summary>Opens a page at a phone's width with every fold open, and checks that it asked for nothing, logged no error and does not scroll sideways.</summary>
    public async Task<IPage> Open(string file)
    {
        var page = await chromium.NewPageAsync(new() { ViewportSize = new() { Width = 360, Height = 740 }, Offline = true });
        page.SetDefaultTimeout(120_000);
        var faults = new List<string>();
        string address = new Uri(file).AbsoluteUri;
        page.Request += (_, request) => faults.AddRange(request.Url == address ? [] : [request.Url]);
        page.Console += (_, message) => faults.Add(message.Text);
        page.PageError += (_, error) => faults.Add(error);
        await page.GotoAsync(address);
        await page.EvaluateAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(faults);
        return page;
    }
}
