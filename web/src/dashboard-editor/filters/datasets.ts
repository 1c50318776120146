import { useQuery } from '@tanstack/react-query';
import { fetchAll } from '../../api/list';
import { type DatasetRow, datasetQuery } from '../../datasets/model';

export const useDataset = (id: number | undefined) => useQuery({ ...datasetQuery(id ?? 0), enabled: id !== undefined });

export const useDatasetNames = () =>
  useQuery({
    queryKey: ['dataset', 'names'],
    queryFn: ({ signal }) =>
      fetchAll<DatasetRow>('dataset', { order_column: 'table_name', order_direction: 'asc' }, { signal }),
  });
