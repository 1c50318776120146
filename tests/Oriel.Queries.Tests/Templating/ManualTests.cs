using System.Text.RegularExpressions;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Queries.Templating;
using Oriel.Queries.Templating.Macros;
using Oriel.Sql;

namespace Oriel.Queries.Tests.Templating;

/// <summary>The examples of docs/templating.md.</summary>
public partial class ManualTests
{
    private const string Partitions = "SELECT * FROM \"web\".\"logs$partitions\"";

    private static readonly string Manual = File.ReadAllText(Repository.PathOf("docs", "templating.md"));

    private static readonly Dataset Sales =
        new(12, "sales") { Columns = [new("region"), new("amount")], Metrics = [new("revenue", "SUM(amount)")] };

    private static readonly Dictionary<string, ResultTable> Answers = new()
    {
        [$"{Partitions} LIMIT 0"] = Table(["ds", "hour"]),
        [$"SELECT \"ds\", \"hour\" FROM ({Partitions}) AS partitions ORDER BY \"ds\" DESC, \"hour\" DESC LIMIT 1"] = Table(
            ["ds", "hour"], ["2024-05-14", "07"]),
        [$"SELECT \"hour\" FROM ({Partitions}) AS partitions WHERE CAST(\"ds\" AS VARCHAR) = '2024-05-13' ORDER BY \"hour\" DESC LIMIT 1"] =
            Table(["hour"], ["23"]),
    };

    public static TheoryData<int> Numbers => new(Enumerable.Range(0, Regex.Count(Manual, "```jinja\n")));

    [Theory]
    [MemberData(nameof(Numbers))]
    public void An_example_gives_what_the_manual_says(int number)
    {
        var parts = Example().Matches(Manual)[number].Groups;
        var template = parts["template"].Value;
        var trial = Rendered.Trial(
            parts["context"].Success ? parts["context"].Value : "{}", template.Contains("trino.") ? "trino" : "postgresql")
            .With(context => context with
            {
                FindDataset = id => id == Sales.Id ? Sales : null,
                Lookups = Answers,
                Templates = new TemplateEngine([("site.jinja", parts["file"].Value)]),
            });

        if (parts["kind"].Value == "sql")
        {
            Assert.Equal(parts["result"].Value, trial.Sql(template).TrimEnd());
        }
        else
        {
            Assert.Contains(parts["result"].Value, trial.Fault(template));
        }
    }

    [Fact]
    public void Every_macro_and_added_filter_has_an_example()
    {
        var templates = string.Concat(Example().Matches(Manual).Select(example => example.Groups["template"].Value));
        Assert.All(
            [.. SupersetMacros.All.Keys, .. PartitionMacros.All.Keys, .. SqlFilters.All.Keys], name =>
                Assert.Matches($@"\b{name}\b", templates));
    }

    private static ResultTable Table(string[] columns, params object?[][] rows) =>
        new([.. columns.Select(name => new ResultColumn(name, ColumnKind.Text))], rows);

    [GeneratedRegex(
        @"(```jinja-file\n(?<file>[^`]*)\n```\n)?```jinja\n(?<template>[^`]*)\n```\n(```json\n(?<context>[^`]*)\n```\n)?```(?<kind>sql|text)\n(?<result>[^`]*)\n```")]
    private static partial Regex Example();
}
