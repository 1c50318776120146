import { api } from '../../api/client';
import type { CopiedDashboard, DashboardDetail, SaveDashboardRequest } from '../../api/schema';
import type { Draft, Metadata } from '../draft';
import { fromStored, toStored } from '../layout/position';

/** A dashboard as the editor found it. */
export interface Opened {
  id: number;
  version: number;
  draft: Draft;
}

interface StoredDraft {
  dashboard: DashboardDetail;
  position: Record<string, unknown>;
  metadata: Metadata;
}

export async function openDraft(idOrSlug: string, signal: AbortSignal): Promise<Opened> {
  const path = `dashboard/${encodeURIComponent(idOrSlug)}/draft`;
  const { dashboard, position, metadata } = (await api.get<{ result: StoredDraft }>(path, { signal })).result;
  const draft: Draft = {
    title: dashboard.dashboard_title,
    description: dashboard.description ?? '',
    slug: dashboard.slug ?? '',
    certifiedBy: dashboard.certified_by ?? '',
    css: dashboard.css ?? '',
    published: dashboard.published,
    owners: dashboard.owners.map(({ id }) => id),
    roles: dashboard.roles.map(({ id }) => id),
    position: fromStored(position),
    metadata,
  };
  return { id: dashboard.id, version: dashboard.version, draft };
}

const contentOf = ({ title, description, position, metadata, css }: Draft) => ({
  dashboard_title: title,
  description,
  position_json: JSON.stringify(toStored(position, title)),
  json_metadata: JSON.stringify(metadata),
  css,
});

/** Refused with 409 if someone has saved since it was opened, unless it `replaces` their version. */
export function save(opened: Opened, draft: Draft, replaces: boolean): Promise<unknown> {
  // Sharing that the author left alone is not sent, or replacing a newer version could undo a revocation.
  const ifChanged = <Key extends keyof Draft>(key: Key) => (draft[key] === opened.draft[key] ? undefined : draft[key]);
  const request: SaveDashboardRequest = {
    ...contentOf(draft),
    slug: ifChanged('slug'),
    certified_by: ifChanged('certifiedBy'),
    published: ifChanged('published'),
    owners: ifChanged('owners'),
    roles: ifChanged('roles'),
    version: replaces ? undefined : opened.version,
  };
  return api.put(`dashboard/${opened.id}`, request);
}

export async function saveAs(id: number, draft: Draft): Promise<number> {
  return (await api.post<{ result: CopiedDashboard }>(`dashboard/${id}/copy`, contentOf(draft))).result.id;
}
