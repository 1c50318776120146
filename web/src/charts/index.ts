export { Chart, type ChartHandle, type ChartProps, limitReached } from './Chart';
export { ChartProvider } from './ChartProvider';
export { preloadDrawing } from './drawings';
export type { ChartPoint, ChartResult, ChartSelection, ChartView, Field, PointPart, TableState, Value } from './model';
