import { DropZone as Zone } from '../ui/DropZone';

export function DropZone({ onFile }: { onFile: (file: File) => void }) {
  return (
    <Zone
      title="Drop a file here"
      accept=".csv,.tsv,.tab,.txt,.xlsx,.xlsm,.xls,.parquet,.json,.jsonl,.ndjson"
      maxBytes={10 * 2 ** 30}
      tooLarge="That file is larger than 10 GB. Split it, or save it as Parquet."
      onFile={onFile}
    >
      CSV, TSV, Excel, Parquet or JSON, up to 10 GB. You see a preview first.
    </Zone>
  );
}
