// What an embedded frame needs. Nothing behind it touches the router, cookies, storage or editor code.
export { Dashboard } from './Dashboard';
export type { DashboardView, FilterValue, FilterValues } from './model';
export { type Address, fetchView, makePermalink, readAddress, readChrome } from './state/address';
export type { Chrome } from './state/context';
export { fromDataMask, readValue, toDataMask } from './state/dataMask';
export { valueIn } from './state/state';
export { type DashboardEvent, DashboardStore } from './state/store';
