/** The types of Oriel's embed.js. Save this file into your project as oriel.d.ts. */

/** A list of values, a `[low, high]` range, a time range such as "Last week", or null for "not filtered". */
export type OrielFilterValue = readonly (string | number | boolean | null)[] | string | null;

/** By a filter's id or name. Undefined gives a filter its default. */
export type OrielFilters = Record<string, OrielFilterValue | undefined>;

export interface OrielEventMap {
  /** The dashboard is on screen. Its charts may still be loading. */
  'oriel-ready': CustomEvent<{ title: string; filters: { id: string; name: string }[] }>;
  /** The value of every filter by its id, after any of them has changed. */
  'oriel-filter': CustomEvent<{ filters: OrielFilters }>;
  /** The layout ids of the open tabs. */
  'oriel-tab': CustomEvent<{ tabs: string[] }>;
  /** A click on a bar, slice or row, with the value of each of its dimensions. */
  'oriel-click': CustomEvent<{ chartId: number; values: Record<string, unknown> }>;
  /** `chartId` is absent when the whole dashboard or the token failed. */
  'oriel-error': CustomEvent<{ message: string; chartId?: number }>;
}

/**
 * Attributes: `embed`, `chart` (on oriel-chart: an id or a name), `token-url`, `filters` and `url-params` (JSON), `theme` (light, dark or
 * system), `accent`, `locale`, `time-zone`, `hide` (any of: title tabs filters controls) and `title`.
 */
export interface OrielElement extends HTMLElement {
  /** Gives a guest token, whenever one is needed. It comes before `token-url`. Set it again to change the viewer. */
  getToken: (() => string | Promise<string>) | undefined;
  /** Sets these filters and leaves the others. Called before the dashboard is ready, it decides the first paint. */
  setFilters(filters: OrielFilters): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'oriel-dashboard': OrielElement;
    'oriel-chart': OrielElement;
  }
  interface HTMLElementEventMap extends OrielEventMap {}
}
