dashboard_title: US flight delays
description: 'Three million US flights, January to June 2001. Source: US Bureau of Transportation Statistics.'
slug: flights
published: true
uuid: df4f62dd-ec0e-5d90-9d16-c064e8950083
position:
  CHART-airport-directory:
    id: CHART-airport-directory
    type: CHART
    children: []
    meta:
      chartId: 16
      uuid: 7e7e207b-b1c2-578d-aa58-35b6b6cfebe4
      sliceName: Airport directory
      width: 12
      height: 56
  CHART-airport-table:
    id: CHART-airport-table
    type: CHART
    children: []
    meta:
      chartId: 14
      uuid: 5ee6f332-dadc-5d5b-b30d-46eb52865281
      sliceName: Airports by departures
      width: 8
      height: 56
  CHART-arrivals:
    id: CHART-arrivals
    type: CHART
    children: []
    meta:
      chartId: 6
      uuid: d6a08393-992a-59fa-a7f4-49e20ed1f443
      sliceName: How flights arrived
      width: 4
      height: 38
  CHART-average-delay:
    id: CHART-average-delay
    type: CHART
    children: []
    meta:
      chartId: 3
      uuid: 9767e809-6913-51c3-b7b6-8e967118c95d
      sliceName: Average delay
      width: 3
      height: 16
  CHART-busiest-airports:
    id: CHART-busiest-airports
    type: CHART
    children: []
    meta:
      chartId: 8
      uuid: a776d553-97e8-5c41-bf8b-162223b6d170
      sliceName: Busiest airports
      width: 4
      height: 42
  CHART-daily-delay:
    id: CHART-daily-delay
    type: CHART
    children: []
    meta:
      chartId: 5
      uuid: 1b27e619-0dc4-540a-bd23-597851726cf1
      sliceName: Average delay by day
      width: 8
      height: 38
  CHART-flights:
    id: CHART-flights
    type: CHART
    children: []
    meta:
      chartId: 1
      uuid: 1a774710-782d-5a36-b8c1-b83c0b11eebe
      sliceName: Flights
      width: 3
      height: 16
  CHART-hauls:
    id: CHART-hauls
    type: CHART
    children: []
    meta:
      chartId: 19
      uuid: 506e17fe-9146-5e2e-92da-d0773ccd4f62
      sliceName: Flights by haul
      width: 4
      height: 38
  CHART-hour-late:
    id: CHART-hour-late
    type: CHART
    children: []
    meta:
      chartId: 4
      uuid: 1c8c3e97-3471-529b-9ef4-6056b288bda8
      sliceName: An hour or more late
      width: 3
      height: 16
  CHART-hourly-delay:
    id: CHART-hourly-delay
    type: CHART
    children: []
    meta:
      chartId: 7
      uuid: ac361540-3666-5c94-96b9-2e9c99b9898b
      sliceName: Delays build through the day
      width: 8
      height: 42
  CHART-late-arrivals:
    id: CHART-late-arrivals
    type: CHART
    children: []
    meta:
      chartId: 13
      uuid: 08822813-60d2-55fb-a638-53de5c7cb0f2
      sliceName: Late arrivals over time
      width: 12
      height: 40
  CHART-latest-states:
    id: CHART-latest-states
    type: CHART
    children: []
    meta:
      chartId: 15
      uuid: 47c543c4-a4ea-53b1-98e5-474dcec95b96
      sliceName: States with the longest delays
      width: 4
      height: 56
  CHART-monthly-delay:
    id: CHART-monthly-delay
    type: CHART
    children: []
    meta:
      chartId: 12
      uuid: d2663e94-a07a-52a3-8662-9baa2564b02d
      sliceName: Average delay in the latest month
      width: 4
      height: 26
  CHART-monthly-flights:
    id: CHART-monthly-flights
    type: CHART
    children: []
    meta:
      chartId: 10
      uuid: 6bb42234-844e-53c4-8739-d0e462b1fbe3
      sliceName: Flights in the latest month
      width: 4
      height: 26
  CHART-monthly-on-time:
    id: CHART-monthly-on-time
    type: CHART
    children: []
    meta:
      chartId: 11
      uuid: 88fa1901-e1c1-50c0-a9b4-06a59a9a2e93
      sliceName: On time in the latest month
      width: 4
      height: 26
  CHART-on-time:
    id: CHART-on-time
    type: CHART
    children: []
    meta:
      chartId: 2
      uuid: f6d0b70b-9633-5e75-9470-ba8bf4123dae
      sliceName: On time
      width: 3
      height: 16
  CHART-route-count:
    id: CHART-route-count
    type: CHART
    children: []
    meta:
      chartId: 18
      uuid: d559f985-7516-5b00-a6e2-02451426134c
      sliceName: Routes flown
      width: 4
      height: 16
  CHART-route-table:
    id: CHART-route-table
    type: CHART
    children: []
    meta:
      chartId: 17
      uuid: 839737ae-03bb-56da-a7d0-a62387f84a37
      sliceName: Busiest routes
      width: 8
      height: 56
  CHART-week-heat-map:
    id: CHART-week-heat-map
    type: CHART
    children: []
    meta:
      chartId: 9
      uuid: 8abdc177-da0f-571b-a330-e29872e79e25
      sliceName: Average delay by day and hour
      width: 8
      height: 42
  COLUMN-hauls:
    id: COLUMN-hauls
    type: COLUMN
    children:
    - CHART-route-count
    - CHART-hauls
    meta:
      width: 4
      background: BACKGROUND_TRANSPARENT
  DASHBOARD_VERSION_KEY: v2
  GRID_ID:
    id: GRID_ID
    type: GRID
    children: []
  HEADER-months:
    id: HEADER-months
    type: HEADER
    children: []
    meta:
      text: Spring was calm; June was not
      headerSize: MEDIUM_HEADER
      background: BACKGROUND_TRANSPARENT
  HEADER-week:
    id: HEADER-week
    type: HEADER
    children: []
    meta:
      text: Fly early, and not on a Friday
      headerSize: MEDIUM_HEADER
      background: BACKGROUND_TRANSPARENT
  HEADER_ID:
    id: HEADER_ID
    type: HEADER
    meta:
      text: US flight delays
  MARKDOWN-narrow:
    id: MARKDOWN-narrow
    type: MARKDOWN
    children: []
    meta:
      filterBox: true
      text: Narrow this tab
      code: Superset shows the filters of this box in its filter bar.
      width: 12
      height: 16
  MARKDOWN-week:
    id: MARKDOWN-week
    type: MARKDOWN
    children: []
    meta:
      width: 4
      height: 42
      code: |
        ### Lateness is inherited

        An aircraft flies several legs a day, and each leg starts with the delay of the one before. The night resets it.

        Across all three million flights:

        - Flights that left in the hour from 6:00 arrived **2 minutes early** on average.
        - Those that left in the hour from 21:00 arrived **18 minutes late**.
        - Friday was the worst day, at **11 minutes**, and Saturday the best, at **4**.

        Click a cell to filter the other charts by it.
  ROOT_ID:
    id: ROOT_ID
    type: ROOT
    children:
    - TABS-top
  ROW-airports:
    id: ROW-airports
    type: ROW
    children:
    - CHART-airport-table
    - CHART-latest-states
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-causes:
    id: ROW-causes
    type: ROW
    children:
    - CHART-hourly-delay
    - CHART-busiest-airports
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-daily:
    id: ROW-daily
    type: ROW
    children:
    - CHART-daily-delay
    - CHART-arrivals
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-directory:
    id: ROW-directory
    type: ROW
    children:
    - CHART-airport-directory
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-late:
    id: ROW-late
    type: ROW
    children:
    - CHART-late-arrivals
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-months:
    id: ROW-months
    type: ROW
    children:
    - CHART-monthly-flights
    - CHART-monthly-on-time
    - CHART-monthly-delay
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-narrow:
    id: ROW-narrow
    type: ROW
    children:
    - MARKDOWN-narrow
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-routes:
    id: ROW-routes
    type: ROW
    children:
    - CHART-route-table
    - COLUMN-hauls
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-totals:
    id: ROW-totals
    type: ROW
    children:
    - CHART-flights
    - CHART-on-time
    - CHART-average-delay
    - CHART-hour-late
    meta:
      background: BACKGROUND_TRANSPARENT
  ROW-week:
    id: ROW-week
    type: ROW
    children:
    - CHART-week-heat-map
    - MARKDOWN-week
    meta:
      background: BACKGROUND_TRANSPARENT
  TAB-airports:
    id: TAB-airports
    type: TAB
    children:
    - ROW-airports
    - ROW-directory
    meta:
      text: Airports
  TAB-overview:
    id: TAB-overview
    type: TAB
    children:
    - ROW-totals
    - ROW-daily
    - ROW-causes
    meta:
      text: Overview
  TAB-routes:
    id: TAB-routes
    type: TAB
    children:
    - ROW-routes
    meta:
      text: Routes
  TAB-when:
    id: TAB-when
    type: TAB
    children:
    - ROW-narrow
    - HEADER-week
    - ROW-week
    - HEADER-months
    - ROW-months
    - ROW-late
    meta:
      text: When
  TAB-where:
    id: TAB-where
    type: TAB
    children:
    - TABS-where
    meta:
      text: Where
  TABS-top:
    id: TABS-top
    type: TABS
    children:
    - TAB-overview
    - TAB-when
    - TAB-where
  TABS-where:
    id: TABS-where
    type: TABS
    children:
    - TAB-airports
    - TAB-routes
metadata:
  cross_filters_enabled: true
  label_colors:
    On time: '#3a6fe0'
    15 to 29 min late: '#f29d38'
    30 to 59 min late: '#21a597'
    60+ min late: '#b83568'
  native_filter_configuration:
  - id: NATIVE_FILTER-origin
    type: NATIVE_FILTER
    name: Origin
    filterType: filter_select
    targets:
    - datasetUuid: 792aaed2-eb05-5471-9d7f-dbac791445b5
      column:
        name: origin
    - datasetUuid: bf4037b6-a911-5049-8b94-283af98a40e2
      column:
        name: iata
    controlValues:
      multiSelect: true
    cascadeParentIds: []
    scope:
      rootPath:
      - ROOT_ID
      excluded:
      - 8
    defaultDataMask:
      filterState: {}
      extraFormData: {}
  - id: NATIVE_FILTER-destination
    type: NATIVE_FILTER
    name: Destination
    filterType: filter_select
    targets:
    - datasetUuid: 792aaed2-eb05-5471-9d7f-dbac791445b5
      column:
        name: destination
    controlValues:
      multiSelect: true
    cascadeParentIds:
    - NATIVE_FILTER-origin
    scope:
      rootPath:
      - ROOT_ID
      excluded:
      - 16
    defaultDataMask:
      filterState: {}
      extraFormData: {}
  - id: NATIVE_FILTER-dates
    type: NATIVE_FILTER
    name: Dates
    filterType: filter_time
    targets:
    - {}
    controlValues: {}
    cascadeParentIds: []
    scope:
      rootPath:
      - ROOT_ID
      excluded: []
    defaultDataMask:
      filterState: {}
      extraFormData: {}
  - id: NATIVE_FILTER-haul
    type: NATIVE_FILTER
    name: Haul
    filterType: filter_select
    targets:
    - datasetUuid: 792aaed2-eb05-5471-9d7f-dbac791445b5
      column:
        name: haul
    controlValues: {}
    cascadeParentIds: []
    scope:
      rootPath:
      - TAB-when
      excluded: []
    defaultDataMask:
      filterState: {}
      extraFormData: {}
    filterBox: MARKDOWN-narrow
  - id: NATIVE_FILTER-weekday
    type: NATIVE_FILTER
    name: Day of the week
    filterType: filter_select
    targets:
    - datasetUuid: 792aaed2-eb05-5471-9d7f-dbac791445b5
      column:
        name: weekday
    controlValues: {}
    cascadeParentIds: []
    scope:
      rootPath:
      - TAB-when
      excluded:
      - 9
    defaultDataMask:
      filterState: {}
      extraFormData: {}
    filterBox: MARKDOWN-narrow
  - id: NATIVE_FILTER-distance
    type: NATIVE_FILTER
    name: Distance
    filterType: filter_range
    targets:
    - datasetUuid: 792aaed2-eb05-5471-9d7f-dbac791445b5
      column:
        name: distance
    controlValues: {}
    cascadeParentIds: []
    scope:
      rootPath:
      - TAB-when
      excluded: []
    defaultDataMask:
      filterState: {}
      extraFormData: {}
    filterBox: MARKDOWN-narrow
    isInstant: false
    description: In miles. It waits for Apply.
  - id: NATIVE_FILTER-grain
    type: NATIVE_FILTER
    name: Group late arrivals by
    filterType: filter_timegrain
    targets:
    - datasetUuid: 792aaed2-eb05-5471-9d7f-dbac791445b5
    controlValues: {}
    cascadeParentIds: []
    scope:
      rootPath:
      - TAB-when
      excluded:
      - 9
      - 10
      - 11
      - 12
    defaultDataMask:
      filterState: {}
      extraFormData: {}
    filterBox: MARKDOWN-narrow
version: 1.0.0
