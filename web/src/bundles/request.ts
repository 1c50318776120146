import { api, type RequestOptions } from '../api/client';
import type { AssetKind, ImportReport } from '../api/schema';

export interface Choices {
  /** Connections that are already here, by the uuid of the export's database. */
  connections: Record<string, string>;
  replace: boolean;
  macros?: File;
}

export const nouns: Record<AssetKind, string> = {
  dashboard: 'Dashboard',
  chart: 'Chart',
  dataset: 'Dataset',
  database: 'Database',
  saved_query: 'Saved query',
  macros: 'Macro file',
  row_rule: 'Row rule',
  routes: 'Tenant routes',
  embed: 'Embed',
};

function post(file: File, choices: Choices, more: Record<string, string>, options?: RequestOptions) {
  const form = new FormData();
  form.set('bundle', file);
  form.set('overwrite', String(choices.replace));
  form.set('connections', JSON.stringify(choices.connections));
  if (choices.macros) {
    form.set('macros', choices.macros);
  }
  for (const [name, value] of Object.entries(more)) {
    form.set(name, value);
  }
  return api.post<ImportReport>('assets/import/report', form, options);
}

export const tryImport = (file: File, choices: Choices, options: RequestOptions) =>
  post(file, choices, { dry_run: 'true' }, options);

export const runImport = (file: File, choices: Choices, passwords: Record<string, string>, variables: string[]) =>
  post(file, choices, { passwords: JSON.stringify(passwords), allow_variables: variables.join() });
