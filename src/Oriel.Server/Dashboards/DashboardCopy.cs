using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Charts;
using Oriel.Server.Rest;
using Oriel.Server.Store;
using DashboardLinks = Oriel.Server.Bundles.Format.DashboardLinks;

namespace Oriel.Server.Dashboards;

/// <summary>Save as. The copy is its maker's draft, with no slug, roles or embed.</summary>
internal sealed record DashboardCopy : WriteRequest
{
    public string? DashboardTitle { get; init; }

    /// <summary>What is left out is taken from the original. The layout may be inside this, as <c>positions</c>.</summary>
    public string? JsonMetadata { get; init; }

    public string? PositionJson { get; init; }

    public string? Description { get; init; }

    public string? Css { get; init; }

    /// <summary>Whether the copy gets charts of its own.</summary>
    public bool? DuplicateSlices { get; init; }

    public async Task<DashboardEntity> SaveAsync(DashboardEntity original, Viewer viewer, OrielDb db)
    {
        var copy = new DashboardEntity
        {
            Title = $"{original.Title} (copy)",
            Description = original.Description,
            PositionJson = original.PositionJson,
            JsonMetadata = original.JsonMetadata,
            Css = original.Css,
            ChartIds = [.. original.ChartIds],
            OtherKeys = original.OtherKeys,
            SqlAuthors = original.SqlAuthors,
        };
        new SaveDashboardRequest
        {
            DashboardTitle = DashboardTitle,
            JsonMetadata = new(JsonMetadata, JsonMetadata is not null),
            PositionJson = new(PositionJson, PositionJson is not null),
            Description = new(Description, Description is not null),
            Css = new(Css, Css is not null),
        }.Apply(copy, viewer);
        if (DuplicateSlices == true)
        {
            await DuplicateChartsAsync(copy, viewer, db);
        }

        return db.Add(copy).Entity;
    }

    private static ChartEntity Duplicate(ChartEntity chart, Viewer viewer)
    {
        var twin = new SaveChartRequest
        {
            SliceName = chart.Name,
            DatasourceId = chart.DatasetId,
            VizType = chart.VizType,
            Params = new(chart.Params),
            Description = new(chart.Description),
            CacheTimeout = new(chart.CacheTimeout),
        }.Create(viewer);
        twin.SqlAuthors = chart.SqlAuthors;
        return twin;
    }

    private static async Task DuplicateChartsAsync(DashboardEntity copy, Viewer viewer, OrielDb db)
    {
        viewer.Require(Permission.WriteCharts);
        var twins = viewer.Catalog.Charts.FindAll(copy.ChartIds).ToDictionary(chart => chart.Id, chart => Duplicate(chart, viewer));
        db.AddRange(twins.Values);
        await db.SaveChangesAsync();

        var (position, metadata) = (JsonNode.Parse(copy.PositionJson)!, JsonNode.Parse(copy.JsonMetadata)!.AsObject());
        foreach (var place in DashboardLinks.ChartPlaces(position))
        {
            if (twins.GetValueOrDefault(Field.IdIn(place["chartId"]) ?? 0) is { } twin)
            {
                (place["chartId"], place["uuid"]) = (twin.Id, twin.Uuid);
            }
        }

        DashboardLinks.RewriteChartIds(metadata, id => twins.GetValueOrDefault(Field.IdIn(id) ?? 0)?.Id);
        (copy.PositionJson, copy.JsonMetadata) = (position.ToJsonString(), metadata.ToJsonString());
        copy.ChartIds = [.. twins.Values.Select(twin => twin.Id)];
    }
}

internal sealed record CopiedDashboard(int Id, double LastModifiedTime);
