import type { FilterEntry } from './filters/config';
import type { Position } from './layout/position';

/** A dashboard while it is being edited. It is never changed in place, so undo is a list of earlier drafts. */
export interface Draft {
  title: string;
  description: string;
  slug: string;
  certifiedBy: string;
  css: string;
  published: boolean;
  owners: number[];
  roles: number[];
  position: Position;
  metadata: Metadata;
}

/** The keys of Superset's `metadata` that the editor changes. The others are saved as they came. */
export interface Metadata {
  native_filter_configuration: FilterEntry[];
  cross_filters_enabled?: boolean;
  drill_enabled?: boolean;
  drill_all_columns?: boolean;
  global_chart_configuration?: { scope?: StoredScope };
  chart_configuration?: Record<string, { id: number; crossFilters: { scope: StoredScope | 'global' } }>;
  refresh_frequency?: number;
  filter_bar_orientation?: 'VERTICAL' | 'HORIZONTAL';
}

export interface StoredScope {
  rootPath: string[];
  excluded: number[];
}

export const everything: StoredScope = { rootPath: ['ROOT_ID'], excluded: [] };

export const withMetadata = (draft: Draft, change: Partial<Metadata>): Draft => ({
  ...draft,
  metadata: { ...draft.metadata, ...change },
});
