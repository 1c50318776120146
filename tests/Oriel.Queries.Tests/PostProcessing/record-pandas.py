"""Records what pandas gives for each post-processing step: python3 record-pandas.py > pandas.jsonl

The first line is the input; each further line holds the steps, and the columns and rows that they must give.
"""
import json
import random

import numpy as np
import pandas as pd

random.seed(1)
rows = [
    [str(pd.Timestamp("2023-12-28") + pd.Timedelta(days=day)), city, round(random.uniform(-5, 50), 2) if day != 3 else None, random.randrange(9)]
    for day in [0, 1, 2, 3, 4, 6, 9, 10, 17, 35, 36, 70]
    for city in ["Oslo", "Bern"]
    if (day, city) != (6, "Bern")
]
rows[5][2] = 400.0
table = pd.DataFrame(rows, columns=["day", "city", "a", "b"]).astype({"day": "datetime64[ns]"})
print(json.dumps(rows))


def step(operation, **options):
    return {"operation": operation, "options": options}


def record(steps, frame):
    names = [", ".join(name) if isinstance(name, tuple) else name for name in frame.columns]
    cells = json.loads(frame.to_json(orient="values", date_format="iso", date_unit="s", double_precision=10))
    print(json.dumps({"steps": steps, "columns": names, "rows": cells}, separators=(",", ":")))


def after_pivot(then, frame):
    record([pivot, then, step("flatten")], frame.rename(columns=lambda city: f"a, {city}").reset_index())


pivot = step("pivot", index=["day"], columns=["city"], aggregates={"a": {"operator": "mean"}})
wide = table.pivot_table(index="day", columns="city", values="a")
own = {"a": "a"}

for kind in ["sum", "mean", "std", "var", "min", "max", "median", "skew", "kurt"]:
    after_pivot(step("rolling", rolling_type=kind, window=5, min_periods=2, columns=own), getattr(wide.rolling(5, 2), kind)()[1:])
after_pivot(step("rolling", rolling_type="mean", window=4, center=True, columns=own), wide.rolling(4, center=True).mean())
after_pivot(
    step("rolling", rolling_type="quantile", window=3, rolling_type_options={"quantile": 0.3}, columns=own), wide.rolling(3).quantile(0.3))
after_pivot(step("cum", operator="sum", columns=own), wide.fillna(0).cumsum())
after_pivot(step("cum", operator="max", columns=own), wide.cummax().ffill())
after_pivot(step("diff", columns=own, periods=2), wide.diff(2))
after_pivot(step("contribution", orientation="row"), wide.fillna(0).div(wide.sum(axis=1), axis=0))
after_pivot(step("contribution"), wide.fillna(0) / wide.sum())
after_pivot(step("sort", is_sort_index=True, ascending=False), wide.sort_index(ascending=False))
for rule in ["5D", "1W", "2W", "W-MON", "1MS", "2MS", "1M", "1QS", "1Q", "1AS", "1A", "200H"]:
    after_pivot(step("resample", rule=rule, method="mean"), wide.resample(rule).mean())
for method in ["asfreq", "ffill", "bfill", "sum", "median"]:
    resampled = getattr(wide.resample("5D"), method)()
    # Superset also fills the gaps that were there before.
    after_pivot(step("resample", rule="5D", method=method), getattr(resampled, method)() if method.endswith("fill") else resampled)
after_pivot(step("resample", rule="5D", method="asfreq", fill_value=0), wide.resample("5D").asfreq().fillna(0))
after_pivot(step("resample", rule="5D", method="linear"), wide.resample("5D").asfreq().interpolate())

for operator in ["sum", "mean", "median", "min", "max", "count", "std", "var"]:
    record(
        [step("aggregate", groupby=["city"], aggregates={"x": {"operator": operator, "column": "a"}})],
        table.groupby("city").agg(x=("a", operator)).reset_index())
record([step("rank", metric="b", group_by="city")], table.assign(rank=table.groupby("city").b.rank(pct=True)))
record([step("sort", by=["b", "a"], ascending=[True, False])], table.sort_values(["b", "a"], ascending=[True, False], kind="stable"))
record([step("select", columns=["b", "city"], rename={"b": "c"})], table[["b", "city"]].rename(columns={"b": "c"}))
record(
    [step("compare", source_columns=["b"], compare_columns=["a"], compare_type="percentage", drop_original_columns=True)],
    table[["day", "city"]].assign(percentage__b__a=((table.b - table.a) / table.a).round(4)))

edges = np.histogram_bin_edges(table.b, 3)
counts = {city: np.histogram(group.b, edges)[0] for city, group in table.groupby("city")}
record(
    [step("histogram", column="b", groupby=["city"], bins=3)],
    pd.DataFrame([[city, *found] for city, found in counts.items()], columns=["city", *[f"{a} - {b}" for a, b in zip(edges, edges[1:])]]))

boxes = []
for city, group in table.groupby("city"):
    values = group.a.dropna()
    q1, q3 = (values.quantile(q, interpolation="midpoint") for q in (0.25, 0.75))
    inside = values.between(q1 - 1.5 * (q3 - q1), q3 + 1.5 * (q3 - q1))
    boxes.append([city, values.mean(), values.median(), values[inside].max(), values[inside].min(), q1, q3, len(values), sorted(values[~inside])])
record(
    [step("boxplot", groupby=["city"], metrics=["a"], whisker_type="tukey")],
    pd.DataFrame(boxes, columns=["city", *[f"a__{name}" for name in "mean median max min q1 q3 count outliers".split()]]))
