// Generated from docs/openapi.json by scripts/api-types. Do not edit.

export interface ApiError {
  message: string;
  error_type: string;
  level: string;
  extra: { [key: string]: unknown };
}

export interface ApiKeyRequest {
  name: string;
  user?: number | null;
  expires_on?: string | null;
}

export interface ApiKeyRow {
  name: string;
  prefix: string;
  expires_on: string | null;
  user: Person;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export type AssetKind = 'database' | 'dataset' | 'chart' | 'dashboard' | 'saved_query' | 'macros' | 'row_rule' | 'routes' | 'embed';

export interface AuditEntity {
  action: string;
  kind: string | null;
  item_id: number | null;
  name: string | null;
  details: string | null;
  address: string | null;
  id: number;
  time: string;
  actor: string | null;
}

export interface BundleNote {
  file: string;
  message: string;
}

export interface ChartAnswer {
  chart_id: number;
  result: unknown[] | null;
  filters: Indicator[] | null;
  error: ChartError | null;
}

export interface ChartCurrency {
  symbol: string;
  suffix: boolean;
}

export interface ChartDraft {
  dataset_id: number;
  params: { [key: string]: unknown };
  table?: TableState | null;
  url_params?: { [key: string]: string } | null;
  time_zone?: string | null;
  force?: boolean;
}

export interface ChartError {
  message: string;
  status: number;
  query: string | null;
}

export interface ChartField {
  key: string;
  title: string;
  format: string | null;
  currency: ChartCurrency | null;
  kind: string | null;
}

export interface ChartOnDashboard {
  id: number;
  name: string;
  description_html: string | null;
  shows_description: boolean;
  view: ChartView;
  time_keys: string[];
  cross_filter: CrossFilterView | null;
  dataset_id: number | null;
  is_auto_refreshed: boolean;
  can_explore: boolean;
}

export interface ChartRow {
  slice_name: string;
  viz_type: string;
  description: string | null;
  params: string;
  form_data: { [key: string]: unknown };
  query_context: string | null;
  cache_timeout: number | null;
  certified_by: string | null;
  certification_details: string | null;
  datasource_id: number;
  datasource_type: string;
  datasource_name_text: string | null;
  dashboards: DashboardReference[];
  last_saved_at: string;
  last_saved_by: Person | null;
  tags: string[];
  url: string;
  slice_url: string;
  can_edit: boolean;
  owners: Person[];
  is_managed_externally: boolean;
  external_url: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface ChartView {
  drawing: string;
  settings: unknown;
  viz_type: string;
  fields: { [key: string]: ChartField[] };
  selectable: string[];
  can_drill_by: boolean;
  server_paged: boolean;
  row_limit: number | null;
  notice: string | null;
}

export type CheckStatus = 'works' | 'differs' | 'fails';

export interface Choice {
  value: string;
  title: string;
}

export interface ColumnOptions {
  type: UploadType;
  empty_misfits: boolean;
}

export interface ColumnOptionsInput {
  type: UploadType;
  empty_misfits?: boolean;
}

export interface ColumnRow {
  type_generic: number;
  column_name: string;
  type: string | null;
  is_dttm: boolean;
  expression: string | null;
  verbose_name: string | null;
  description: string | null;
  is_active: boolean;
  groupby: boolean;
  filterable: boolean;
  python_date_format: string | null;
  advanced_data_type: string | null;
  extra: string | null;
  id: number | null;
  uuid: string | null;
}

export interface ConnectionParameters {
  host?: string | null;
  port?: number | null;
  database?: string | null;
  username?: string | null;
  password?: string | null;
  query?: { [key: string]: string } | null;
  encryption?: boolean;
}

export interface CopiedDashboard {
  id: number;
  last_modified_time: number;
}

export interface CrossFilterView {
  color: number;
  scope: number;
}

export interface DashboardCopy {
  dashboard_title?: string | null;
  json_metadata?: string | null;
  position_json?: string | null;
  description?: string | null;
  css?: string | null;
  duplicate_slices?: boolean | null;
}

export interface DashboardDetail {
  position_json: string;
  json_metadata: string;
  css: string | null;
  charts: string[];
  dashboard_title: string;
  slug: string | null;
  description: string | null;
  published: boolean;
  status: string;
  url: string;
  certified_by: string | null;
  certification_details: string | null;
  roles: Named[];
  tags: string[];
  chart_count: number;
  can_edit: boolean;
  owners: Person[];
  is_managed_externally: boolean;
  external_url: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface DashboardName {
  id: number;
  title: string;
}

export interface DashboardReference {
  id: number;
  dashboard_title: string;
  slug: string | null;
}

export interface DashboardRequest {
  charts?: number[] | null;
  tables?: { [key: string]: TableState | null } | null;
  filters?: { [key: string]: unknown } | null;
  cross_filters?: { [key: string]: { [key: string]: unknown } | null } | null;
  url_params?: { [key: string]: string | null } | null;
  time_zone?: string | null;
  utc_offset?: number | null;
  force?: boolean;
}

export interface DashboardRow {
  dashboard_title: string;
  slug: string | null;
  description: string | null;
  published: boolean;
  status: string;
  url: string;
  certified_by: string | null;
  certification_details: string | null;
  roles: Named[];
  tags: string[];
  chart_count: number;
  can_edit: boolean;
  owners: Person[];
  is_managed_externally: boolean;
  external_url: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface DashboardTabs {
  all_tabs: { [key: string]: string };
  tab_tree: TabBranch[];
}

export interface DashboardView {
  id: number;
  title: string;
  description: string | null;
  is_published: boolean;
  certified_by: string | null;
  css: string | null;
  layout: LayoutNode;
  charts: ChartOnDashboard[];
  filters: FilterView[];
  dividers: FilterDivider[];
  cross_scopes: number[][];
  drill_columns: { [key: string]: DrillColumn[] };
  refresh_seconds: number;
  label_colors: { [key: string]: string };
  has_vertical_bar: boolean;
  problems: string[];
  can: ViewerRights;
}

export interface DataGrant {
  database_id: number | null;
  schema: string | null;
  dataset_id: number | null;
}

export interface DataGrantInput {
  database_id?: number | null;
  schema?: string | null;
  dataset_id?: number | null;
}

export interface DatabaseConnection {
  sqlalchemy_uri: string;
  extra: string | null;
  masked_encrypted_extra: string | null;
  server_cert: string | null;
  database_name: string;
  backend: string;
  expose_in_sqllab: boolean;
  allow_dml: boolean;
  allow_ctas: boolean;
  allow_cvas: boolean;
  allow_run_async: boolean;
  allow_file_upload: boolean;
  impersonate_user: boolean;
  cache_timeout: number | null;
  has_tenant_routes: boolean;
  needs_address: boolean;
  needs_password: boolean;
  dataset_count: number;
  owners: Person[];
  is_managed_externally: boolean;
  external_url: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface DatabaseReference {
  id: number;
  uuid: string;
  database_name: string;
  backend: string;
}

export interface DatabaseRequest {
  database_name?: string | null;
  sqlalchemy_uri?: string | null;
  engine?: string | null;
  driver?: string | null;
  parameters?: ConnectionParameters | null;
  configuration_method?: string | null;
  expose_in_sqllab?: boolean | null;
  allow_dml?: boolean | null;
  allow_ctas?: boolean | null;
  allow_cvas?: boolean | null;
  allow_run_async?: boolean | null;
  allow_file_upload?: boolean | null;
  impersonate_user?: boolean | null;
  force_ctas_schema?: string | null;
  cache_timeout?: number | null;
  extra?: string | null;
  masked_encrypted_extra?: string | null;
  encrypted_extra?: string | null;
  server_cert?: string | null;
  ssh_tunnel?: { [key: string]: unknown } | null;
  uuid?: string | null;
  owners?: number[] | null;
  is_managed_externally?: boolean | null;
  external_url?: string | null;
  version?: number | null;
}

export interface DatabaseRow {
  database_name: string;
  backend: string;
  expose_in_sqllab: boolean;
  allow_dml: boolean;
  allow_ctas: boolean;
  allow_cvas: boolean;
  allow_run_async: boolean;
  allow_file_upload: boolean;
  impersonate_user: boolean;
  cache_timeout: number | null;
  has_tenant_routes: boolean;
  needs_address: boolean;
  needs_password: boolean;
  dataset_count: number;
  owners: Person[];
  is_managed_externally: boolean;
  external_url: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface DatasetDetail {
  name: string;
  uid: string;
  columns: ColumnRow[];
  metrics: StoredMetric[];
  main_dttm_col: string | null;
  offset: number;
  cache_timeout: number | null;
  template_params: string | null;
  folders: unknown;
  fetch_values_predicate: string | null;
  filter_select_enabled: boolean;
  is_sqllab_view: boolean;
  normalize_columns: boolean;
  always_filter_main_dttm: boolean;
  table_name: string;
  schema: string | null;
  catalog: string | null;
  sql: string | null;
  kind: string;
  datasource_type: string;
  description: string | null;
  extra: string | null;
  default_endpoint: string | null;
  database: DatabaseReference;
  explore_url: string;
  can_edit: boolean;
  owners: Person[];
  is_managed_externally: boolean;
  external_url: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface DatasetRequest {
  database?: number | null;
  database_id?: number | null;
  table_name?: string | null;
  schema?: string | null;
  catalog?: string | null;
  sql?: string | null;
  description?: string | null;
  main_dttm_col?: string | null;
  offset?: number | null;
  cache_timeout?: number | null;
  template_params?: string | null;
  extra?: string | null;
  folders?: unknown[] | null;
  fetch_values_predicate?: string | null;
  default_endpoint?: string | null;
  filter_select_enabled?: boolean | null;
  is_sqllab_view?: boolean | null;
  normalize_columns?: boolean | null;
  always_filter_main_dttm?: boolean | null;
  currency_code_column?: string | null;
  columns?: { [key: string]: unknown }[] | null;
  metrics?: { [key: string]: unknown }[] | null;
  uuid?: string | null;
  owners?: number[] | null;
  is_managed_externally?: boolean | null;
  external_url?: string | null;
  version?: number | null;
}

export interface DatasetRow {
  table_name: string;
  schema: string | null;
  catalog: string | null;
  sql: string | null;
  kind: string;
  datasource_type: string;
  description: string | null;
  extra: string | null;
  default_endpoint: string | null;
  database: DatabaseReference;
  explore_url: string;
  can_edit: boolean;
  owners: Person[];
  is_managed_externally: boolean;
  external_url: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface DatasetUse {
  kind: UseKind;
  id: number;
  name: string;
  columns: string[];
  metrics: string[];
}

export interface DatasetUses {
  uses: DatasetUse[];
  hidden: number;
  is_upload: boolean;
}

export interface DatasourceReference {
  id: number;
  type?: string;
}

export type DateOrder = 'day_first' | 'month_first';

export type DecimalMark = 'point' | 'comma';

export interface DraftDataRequest {
  charts?: number[] | null;
  position: { [key: string]: unknown };
  metadata?: { [key: string]: unknown };
  time_zone?: string | null;
  utc_offset?: number | null;
}

export interface DraftOptionsRequest {
  filter: string;
  search?: string | null;
  position: { [key: string]: unknown };
  metadata?: { [key: string]: unknown };
  time_zone?: string | null;
  utc_offset?: number | null;
}

export interface DraftRequest {
  position: { [key: string]: unknown };
  metadata?: { [key: string]: unknown };
  time_zone?: string | null;
  utc_offset?: number | null;
}

export interface DraftScopesRequest {
  scopes: { [key: string]: ScopeQuestion | null };
  position: { [key: string]: unknown };
  metadata?: { [key: string]: unknown };
  time_zone?: string | null;
  utc_offset?: number | null;
}

export interface DraftText {
  text: string;
}

export interface DrillAnswer {
  chart_id: number;
  view: ChartView | null;
  download_limit: number;
  result: unknown[];
}

export interface DrillColumn {
  name: string;
  title: string;
  is_dimension: boolean;
}

export interface DrillRequest {
  path?: (DrillStep | null)[];
  charts?: number[] | null;
  tables?: { [key: string]: TableState | null } | null;
  filters?: { [key: string]: unknown } | null;
  cross_filters?: { [key: string]: { [key: string]: unknown } | null } | null;
  url_params?: { [key: string]: string | null } | null;
  time_zone?: string | null;
  utc_offset?: number | null;
  force?: boolean;
}

export interface DrillStep {
  point?: { [key: string]: unknown } | null;
  by?: string | null;
  query?: number;
}

export interface DuplicateRequest {
  base_model_id: number;
  table_name: string;
}

export interface EditableDashboard {
  dashboard: DashboardDetail;
  position: { [key: string]: unknown };
  metadata: { [key: string]: unknown };
}

export interface EmbedRequest {
  allowed_domains: string[];
  uuid?: string | null;
}

export interface EmbedRow {
  dashboard_id: string;
  allowed_domains: string[];
  revoked_on: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface ErrorsResponse {
  errors: ApiError[];
}

export interface ExplainedRange {
  since: string;
  until: string;
  timeRange: string;
}

export interface FavoriteStatus {
  id: number;
  value: boolean;
}

export interface FieldErrorsResponse {
  message: { [key: string]: string[] };
}

export interface FilterDivider {
  title: string;
  description: string | null;
  before_id: string;
}

export interface FilterInfo {
  name: string;
  operator: string;
}

export type FilterKind = 'select' | 'range' | 'time' | 'time_grain' | 'time_column';

export interface FilterView {
  id: string;
  name: string;
  kind: FilterKind;
  description: string | null;
  column: string | null;
  color: number;
  default: unknown;
  defaults_to_first: boolean;
  is_instant: boolean;
  is_required: boolean;
  is_multiple: boolean;
  is_inverted: boolean;
  is_creatable: boolean;
  holds_times: boolean;
  ends: RangeEnds;
  box_id: string | null;
  ancestor_ids: string[];
  charts: number[];
  choices: Choice[] | null;
}

export interface FilteredChart {
  dataset_id: number;
  params: { [key: string]: unknown };
  left_out: string[];
}

export interface Finding {
  level: FindingLevel;
  message: string;
  choices: FindingChoice[];
}

export interface FindingChoice {
  label: string;
  options: UploadOptions;
}

export type FindingLevel = 'note' | 'warning' | 'question';

export interface FolderStatus {
  folder: string;
  loaded_on: string | null;
  problems: BundleNote[];
  notes: BundleNote[];
}

export interface GrantablePair {
  id: number;
  permission: PairPart;
  view_menu: PairPart;
}

export interface GroupRequest {
  name?: string | null;
  label?: string | null;
  description?: string | null;
  roles?: number[] | null;
  users?: number[] | null;
}

export interface GroupRow {
  name: string;
  label: string | null;
  description: string | null;
  roles: Named[];
  users: Person[];
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface GuardedTable {
  id: number;
  schema: string | null;
  table_name: string;
}

export interface GuestResource {
  type: string;
  id: string;
}

export interface GuestRowRule {
  clause: string;
  dataset?: number | null;
}

export interface GuestTokenRequest {
  resources: GuestResource[];
  rls: GuestRowRule[];
  user?: GuestUser | null;
  datasets?: number[] | null;
}

export interface GuestTokenResponse {
  token: string;
}

export interface GuestUser {
  username?: string | null;
  first_name?: string | null;
  last_name?: string | null;
  attributes?: { [key: string]: unknown } | null;
}

export type HeaderSize = 'small' | 'medium' | 'large';

export type ImportAction = 'created' | 'updated' | 'unchanged' | 'kept';

export interface ImportForm {
  formData?: Blob | null;
  bundle?: Blob | null;
  macros?: Blob | null;
  overwrite?: boolean | null;
  overwrite_all?: boolean | null;
  dry_run?: boolean | null;
  passwords?: string | null;
  connections?: string | null;
  allow_variables?: string | null;
}

export interface ImportReport {
  databases: ImportedDatabase[];
  variables: VariableRead[];
  items: ImportReportItem[];
  missing_macros: string[];
  notes: BundleNote[];
}

export interface ImportReportItem {
  kind: AssetKind;
  name: string;
  file: string;
  id: number | null;
  action: ImportAction;
  changed_keys: string[];
  status: CheckStatus | null;
  problems: string[];
}

export interface ImportedDatabase {
  uuid: string;
  name: string;
  address: string | null;
  connection: string;
  is_new: boolean;
  is_connected: boolean;
  needs_password: boolean;
}

export interface Indicator {
  id: string;
  state: IndicatorState;
  reason: IndicatorReason | null;
}

export type IndicatorReason = 'no_column' | 'no_time' | 'overridden' | 'required';

export type IndicatorState = 'applied' | 'not_filtered' | 'incompatible';

export interface InvalidateRequest {
  datasource_uids?: (string | null)[] | null;
  datasources?: (NamedDatasource | null)[] | null;
  database_ids?: number[] | null;
}

export interface Item {
  kind: ItemKind;
  id: number;
  title: string;
  path: string;
  description: string | null;
  changed_on: string;
  source: string | null;
  viz_type: string | null;
  is_favorite: boolean;
  viewed_on: string | null;
}

export type ItemKind = 'dashboard' | 'chart' | 'dataset' | 'database';

export interface ItemReference {
  kind: ItemKind;
  id: number;
}

export interface LabColumn {
  name: string;
  type: string | null;
  type_generic: number;
  column_name: string;
  is_dttm: boolean;
}

export interface LabDatabase {
  id: number;
  database_name: string | null;
}

export interface LabMark {
  from: number | null;
  to: number | null;
  message: string;
}

export interface LabPreview {
  sql: string | null;
  filters_read: string[];
  values: LabMark[];
  warnings: LabMark[];
  error: LabMark | null;
}

export interface LabRequest {
  database_id: number;
  sql: string;
  schema: string | null;
  catalog: string | null;
  templateParams: string | null;
  filters: TriedFilter[] | null;
  time_range: string | null;
  url_params: { [key: string]: string | null } | null;
  as_user: string | null;
  queryLimit: number | null;
  runAsync: boolean | null;
  client_id: string | null;
  tab: string | null;
  select_as_cta: boolean | null;
  ctas_method: string | null;
  tmp_table_name: string | null;
}

export interface LabRequestInput {
  database_id: number;
  sql: string;
  schema?: string | null;
  catalog?: string | null;
  templateParams?: string | null;
  filters?: TriedFilterInput[] | null;
  time_range?: string | null;
  url_params?: { [key: string]: string | null } | null;
  as_user?: string | null;
  queryLimit?: number | null;
  runAsync?: boolean | null;
  client_id?: string | null;
  tab?: string | null;
  select_as_cta?: boolean | null;
  ctas_method?: string | null;
  tmp_table_name?: string | null;
}

export interface LabResult {
  query: RunSummary;
  columns: LabColumn[];
  data: unknown;
  warnings: string[];
  status: RunState;
  query_id: number;
  selected_columns: LabColumn[];
  expanded_columns: LabColumn[];
}

export interface LayoutNode {
  id: string;
  kind: NodeKind;
  children: LayoutNode[];
  width: number;
  height: number;
  text: string | null;
  chart_id: number | null;
  has_background: boolean;
  header_size: HeaderSize;
}

export interface ListFilter {
  col: string;
  opr: string;
  value: unknown;
}

export interface ListQuery {
  filters?: (ListFilter | null)[] | null;
  order_column?: string | null;
  order_direction?: OrderDirection;
  page?: number;
  page_size?: number | null;
  columns?: string[] | null;
  select_columns?: string[] | null;
  keys?: string[] | null;
  filter?: string | null;
}

export interface LoadLine {
  progress: number | null;
  id: number | null;
  rows: number | null;
  preview: UploadPreview | null;
  error: string | null;
}

export interface LoadRequest {
  name?: string | null;
  replace?: boolean;
  options?: UploadOptionsInput | null;
}

export interface LoginRequest {
  username: string;
  password: string;
  provider?: string | null;
  refresh?: boolean;
}

export interface LoginResponse {
  access_token: string;
  refresh_token?: string | null;
}

export type MarkKind = 'error' | 'warning';

export interface MarksRequest {
  text: string;
  template_params?: string | null;
}

export interface Me {
  id: number;
  username: string;
  first_name: string;
  last_name: string;
  email: string;
  is_active: boolean;
  is_anonymous: boolean;
  has_password: boolean;
  can: string[];
}

export interface MeWithRoles {
  roles: { [key: string]: string[][] };
  id: number;
  username: string;
  first_name: string;
  last_name: string;
  email: string;
  is_active: boolean;
  is_anonymous: boolean;
  has_password: boolean;
  can: string[];
}

export interface MessageResponse {
  message: string;
}

export interface Named {
  id: number;
  name: string;
}

export interface NamedDatasource {
  database_name?: string | null;
  datasource_name?: string | null;
  schema?: string | null;
  catalog?: string | null;
}

export interface NewApiKey {
  id: number;
  key: string;
}

export type NodeKind = 'root' | 'grid' | 'tabs' | 'tab' | 'row' | 'column' | 'chart' | 'markdown' | 'header' | 'divider' | 'filter_box' | 'unknown';

export interface OpenedChart {
  id: number;
  version: number;
  name: string;
  description: string | null;
  dataset_id: number;
  params: { [key: string]: unknown };
  differences: string[];
  dashboards: DashboardName[];
  can_edit: boolean;
}

export interface OptionList {
  values: unknown;
  has_more: boolean;
}

export interface OptionsRequest {
  filter: string;
  search?: string | null;
  filters?: { [key: string]: unknown } | null;
  cross_filters?: { [key: string]: { [key: string]: unknown } | null } | null;
  url_params?: { [key: string]: string | null } | null;
  time_zone?: string | null;
  utc_offset?: number | null;
  force?: boolean;
}

export type OrderDirection = 'asc' | 'desc';

export interface PairPart {
  name: string;
}

export interface PasswordChange {
  current_password: string;
  new_password: string;
}

export interface Permalink {
  dashboardId: string;
  state: PermalinkState;
}

export interface PermalinkMade {
  key: string;
  url: string;
}

export interface PermalinkState {
  dataMask: { [key: string]: unknown } | null;
  activeTabs: string[] | null;
  anchor: string | null;
  urlParams: string[][] | null;
  chartStates: { [key: string]: unknown } | null;
}

export interface PermalinkStateInput {
  dataMask?: { [key: string]: unknown } | null;
  activeTabs?: string[] | null;
  anchor?: string | null;
  urlParams?: string[][] | null;
  chartStates?: { [key: string]: unknown } | null;
}

export type Permission = 'read_dashboards' | 'write_dashboards' | 'read_charts' | 'write_charts' | 'read_datasets' | 'write_datasets' | 'read_databases' | 'write_databases' | 'all_datasets' | 'all_databases' | 'sql_lab' | 'download' | 'upload' | 'export' | 'import' | 'set_embedded' | 'grant_guest_tokens' | 'manage_cache';

export interface PermissionPair {
  id: number;
  permission_name: string;
  view_menu_name: string;
}

export interface Person {
  id: number;
  username: string;
  first_name: string;
  last_name: string;
}

export interface PrepareRequest {
  filter?: string | null;
  wait?: boolean;
  charts?: number[] | null;
  tables?: { [key: string]: TableState | null } | null;
  filters?: { [key: string]: unknown } | null;
  cross_filters?: { [key: string]: { [key: string]: unknown } | null } | null;
  url_params?: { [key: string]: string | null } | null;
  time_zone?: string | null;
  utc_offset?: number | null;
  force?: boolean;
}

export interface PreviewColumn {
  name: string;
  type: UploadType;
  stored_as: string;
}

export interface QueryContextBody {
  datasource: DatasourceReference;
  queries: unknown[];
  force?: boolean;
  result_type?: string | null;
  result_format?: string | null;
  custom_cache_timeout?: number | null;
  form_data?: unknown;
}

export interface QueryLogEntity {
  database: string;
  sql: string;
  duration_ms: number;
  rows: number;
  error: string | null;
  id: number;
  time: string;
  actor: string | null;
}

export type RangeEnds = 'both' | 'minimum' | 'exact' | 'maximum';

export interface RelatedChart {
  id: number;
  slice_name: string;
  viz_type: string;
}

export interface RelatedDashboard {
  id: number;
  title: string;
  slug: string | null;
}

export interface RelatedItem {
  value: number;
  text: string;
}

export interface RelatedObjects {
  charts: {
    count: number;
    result: RelatedChart[];
  };
  dashboards: {
    count: number;
    result: RelatedDashboard[];
  };
}

export interface ResourceInfo {
  permissions: string[];
  filters: { [key: string]: FilterInfo[] };
  add_columns: WritableField[];
  edit_columns: WritableField[];
}

export interface ResultsQuery {
  key: string;
}

export interface RoleGroups {
  group_ids: number[];
}

export interface RolePermissions {
  permission_view_menu_ids: number[];
}

export interface RoleRequest {
  name?: string | null;
  permissions?: Permission[] | null;
  grants?: DataGrantInput[] | null;
}

export interface RoleRow {
  name: string;
  is_built_in: boolean;
  permissions: Permission[];
  grants: DataGrant[];
  permission_ids: number[];
  user_ids: number[];
  group_ids: number[];
  dashboards: Named[];
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface RoleUsers {
  user_ids: number[];
}

export interface RouteSettings {
  key: string | null;
  routes: { [key: string]: string | null };
  unmatched: UnmatchedTenant;
}

export interface RouteSettingsInput {
  key?: string | null;
  routes: { [key: string]: string | null };
  unmatched?: UnmatchedTenant;
}

export interface RouteTest {
  tenant: string;
  ok: boolean;
  message: string;
}

export interface RouteTestRequest {
  tenants?: (string | null)[] | null;
}

export interface RowRuleRequest {
  name?: string | null;
  description?: string | null;
  filter_type?: RowRuleType | null;
  clause?: string | null;
  group_key?: string | null;
  tables?: number[] | null;
  roles?: number[] | null;
}

export interface RowRuleRow {
  name: string;
  description: string | null;
  filter_type: RowRuleType;
  clause: string;
  group_key: string | null;
  tables: GuardedTable[];
  roles: Named[];
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export type RowRuleType = 'Regular' | 'Base';

export interface RunRow {
  request: LabRequest;
  id: number;
  client_id: string;
  database: LabDatabase;
  schema: string | null;
  sql: string;
  executed_sql: string | null;
  tab_name: string | null;
  status: RunState;
  rows: number | null;
  error_message: string | null;
  start_time: number;
  end_time: number | null;
  changed_on: string;
}

export type RunState = 'running' | 'success' | 'failed' | 'stopped';

export interface RunSummary {
  id: string;
  queryId: number;
  dbId: number;
  schema: string | null;
  sql: string;
  executedSql: string | null;
  state: RunState;
  rows: number | null;
  limit: number;
  limitingFactor: string;
  startDttm: number;
  endDttm: number | null;
  errorMessage: string | null;
  resultsKey: string | null;
}

export interface SampleRequest {
  dataset_id: number;
  column?: string | null;
  metric?: string | null;
}

export interface SaveChartRequest {
  slice_name?: string | null;
  datasource_id?: number | null;
  datasource_type?: string | null;
  datasource_name?: string | null;
  viz_type?: string | null;
  params?: string | null;
  query_context?: string | null;
  query_context_generation?: boolean | null;
  description?: string | null;
  cache_timeout?: number | null;
  dashboards?: number[] | null;
  certified_by?: string | null;
  certification_details?: string | null;
  tags?: number[] | null;
  uuid?: string | null;
  owners?: number[] | null;
  is_managed_externally?: boolean | null;
  external_url?: string | null;
  version?: number | null;
}

export interface SaveDashboardRequest {
  dashboard_title?: string | null;
  slug?: string | null;
  description?: string | null;
  position_json?: string | null;
  json_metadata?: string | null;
  css?: string | null;
  published?: boolean | null;
  roles?: number[] | null;
  certified_by?: string | null;
  certification_details?: string | null;
  tags?: number[] | null;
  theme_id?: number | null;
  uuid?: string | null;
  owners?: number[] | null;
  is_managed_externally?: boolean | null;
  external_url?: string | null;
  version?: number | null;
}

export interface SavedQueryRequest {
  db_id?: number | null;
  label?: string | null;
  sql?: string | null;
  description?: string | null;
  schema?: string | null;
  template_parameters?: string | null;
  extra_json?: string | null;
  catalog?: string | null;
  version?: number | null;
}

export interface SavedQueryRow {
  label: string;
  description: string | null;
  db_id: number;
  database: LabDatabase;
  schema: string | null;
  sql: string;
  template_parameters: string | null;
  extra_json: string | null;
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface Schemas {
  result: string[];
  default_schema: string | null;
}

export interface SchemasQuery {
  catalog?: string | null;
}

export interface ScopeQuestion {
  scope?: unknown;
  ticked?: number[] | null;
}

export interface ScopeRule {
  scope: { [key: string]: unknown };
  ticked: number[];
  now: string;
  later: string;
}

export interface ServedFolderResponse {
  result: FolderStatus | null;
}

export interface SessionRequest {
  username: string;
  password: string;
}

export interface SettleRequest {
  changed?: string[];
  filters?: { [key: string]: unknown } | null;
  cross_filters?: { [key: string]: { [key: string]: unknown } | null } | null;
  url_params?: { [key: string]: string | null } | null;
  time_zone?: string | null;
  utc_offset?: number | null;
  force?: boolean;
}

export interface SettledFilters {
  filters: { [key: string]: unknown };
}

export interface SingleSignOnStatus {
  provider: string | null;
  problem: string | null;
}

export interface SourceColumn {
  name: string;
  column_name: string;
  type: string | null;
  longType: string | null;
  is_dttm: boolean;
}

export interface SourceColumns {
  columns: ColumnRow[];
}

export interface SourceDraft {
  database_id: number;
  table_name: string;
  schema?: string | null;
  sql?: string | null;
  template_params?: string | null;
  dataset_id?: number | null;
  columns?: { [key: string]: unknown }[] | null;
}

export interface SourceTable {
  value: string;
  type: string;
}

export interface SqlProblem {
  message: string;
  line_number: number | null;
  start_column: number | null;
  end_column: number | null;
  from: number | null;
  to: number | null;
}

export interface StartedRun {
  query: RunSummary;
}

export interface StateKey {
  key: string;
}

export interface StateValue {
  value: string;
}

export interface StateValueInput {
  value: string;
}

export interface StopRequest {
  client_id: string;
}

export interface StoredMetric {
  metric_name: string;
  expression: string;
  verbose_name: string | null;
  metric_type: string | null;
  description: string | null;
  d3format: string | null;
  currency: string | null;
  warning_text: string | null;
  extra: string | null;
  id: number | null;
  uuid: string | null;
}

export interface TabBranch {
  value: string;
  title: string;
  children: TabBranch[];
}

export interface TableDataset {
  table_id: number;
}

export interface TableMetadata {
  name: string;
  columns: SourceColumn[];
  selectStar: string;
}

export interface TableSort {
  key: string;
  descending?: boolean;
}

export interface TableState {
  sort?: TableSort | null;
  page?: number;
  search?: string | null;
}

export interface TablesQuery {
  schema_name?: string | null;
  catalog_name?: string | null;
}

export interface TextMark {
  from: number;
  to: number;
  kind: MarkKind;
  message: string;
}

export interface TriedFilter {
  col: string;
  val: string[];
}

export interface TriedFilterInput {
  col: string;
  val: string[];
}

export type UnevenRows = 'fill' | 'skip';

export type UnmatchedTenant = 'deny' | 'default';

export interface UploadForm {
  file: Blob;
  name?: string | null;
  replace?: boolean | null;
  options?: string | null;
}

export interface UploadOptions {
  sheet: string | null;
  encoding: string | null;
  separator: string | null;
  header_line: number | null;
  decimal_mark: DecimalMark | null;
  date_order: DateOrder | null;
  uneven_rows: UnevenRows | null;
  keep_all_rows: boolean | null;
  columns: { [key: string]: ColumnOptions } | null;
}

export interface UploadOptionsInput {
  sheet?: string | null;
  encoding?: string | null;
  separator?: string | null;
  header_line?: number | null;
  decimal_mark?: DecimalMark | null;
  date_order?: DateOrder | null;
  uneven_rows?: UnevenRows | null;
  keep_all_rows?: boolean | null;
  columns?: { [key: string]: ColumnOptionsInput } | null;
}

export interface UploadPreview {
  format: string;
  sheets: string[];
  columns: PreviewColumn[];
  rows: ((string | null)[])[];
  row_count: number;
  is_whole: boolean;
  options: UploadOptions;
  findings: Finding[];
}

export type UploadType = 'text' | 'number' | 'date' | 'timestamp' | 'boolean';

export interface Uploaded {
  id: number;
  rows: number;
  notes: string[];
}

export type UseKind = 'chart' | 'dashboard' | 'dataset' | 'row_rule';

export interface UserRequest {
  username?: string | null;
  first_name?: string | null;
  last_name?: string | null;
  email?: string | null;
  password?: string | null;
  active?: boolean | null;
  roles?: number[] | null;
  groups?: number[] | null;
  attributes?: { [key: string]: unknown } | null;
}

export interface UserRow {
  username: string;
  first_name: string;
  last_name: string;
  email: string;
  active: boolean;
  has_password: boolean;
  attributes: { [key: string]: unknown };
  roles: Named[];
  groups: Named[];
  id: number;
  uuid: string;
  version: number;
  created_on: string;
  changed_on: string;
  changed_on_utc: string;
  changed_on_delta_humanized: string;
  created_on_delta_humanized: string;
  changed_by_name: string;
  created_by: Person | null;
  changed_by: Person | null;
}

export interface ValidationRequest {
  sql: string;
  schema?: string | null;
  template_params?: unknown;
  filters?: TriedFilterInput[] | null;
  time_range?: string | null;
  url_params?: { [key: string]: string | null } | null;
  as_user?: string | null;
}

export interface ValuesRequest {
  dataset_id: number;
  column: string;
  search?: string;
}

export interface VariableRead {
  name: string;
  file: string;
  address: string;
}

export interface VersionRow {
  version: number;
  changed_on: string;
  changed_by: Person | null;
  name: string;
  changes: string[];
}

export interface ViewerRequest {
  filters?: { [key: string]: unknown } | null;
  cross_filters?: { [key: string]: { [key: string]: unknown } | null } | null;
  url_params?: { [key: string]: string | null } | null;
  time_zone?: string | null;
  utc_offset?: number | null;
  force?: boolean;
}

export interface ViewerRights {
  edit: boolean;
  download: boolean;
  see_sql: boolean;
}

export interface WaitingFile {
  key: string;
  name: string;
}

export interface WarmChartRequest {
  chart_id: number;
  dashboard_id?: number | null;
  extra_filters?: string | null;
}

export interface WarmDashboardRequest {
  guests?: ({ [key: string]: unknown } | null)[] | null;
  tenants?: boolean;
  time_zone?: string | null;
  url_params?: { [key: string]: string | null } | null;
}

export interface WarmDatasetRequest {
  db_name: string;
  table_name: string;
  dashboard_id?: number | null;
  extra_filters?: string | null;
}

export interface Warmed {
  chart_id: number;
  viz_error: string | null;
  viz_status: string;
  guest: string | null;
}

export interface WritableField {
  name: string;
  label: string;
  required: boolean;
}
