import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Run } from '@tarmac/contracts';
import { counted, sum } from '@tarmac/reports/display';
import { api, createUpload } from '../api/client';
import { ErrorNotice } from '../parts/states';
import { useAction } from '../shell/loading';

/** Uploads files one after another, and starts a run that ingests them all. */
async function ingest(files: readonly File[], replace: boolean, onProgress: (share: number) => void): Promise<Run> {
  const total = sum(files.map(({ size }) => size)) || 1;
  const uploads: string[] = [];
  let sent = 0;
  for (const file of files) {
    uploads.push((await createUpload(file, (bytes) => onProgress((sent + bytes) / total))).id);
    sent += file.size;
  }
  return api.runs.startRun({ kind: 'ingest', uploads, ...(replace && { ingest_options: { replace } }) });
}

export function Uploader({ onStart }: { onStart: (run: Run) => void }): JSX.Element {
  const action = useAction();
  const [over, setOver] = useState(false);
  const [replace, setReplace] = useState(false);
  const [progress, setProgress] = useState({ files: 0, share: 0 });

  function take(files: File[]): void {
    if (files.length === 0) return;
    const show = (share: number): void => setProgress({ files: files.length, share });
    action.run(async () => {
      show(0);
      onStart(await ingest(files, replace, show));
      setReplace(false);
    });
  }

  function onDrag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') take([...(event.dataTransfer?.files ?? [])]);
  }

  function onChoose(input: HTMLInputElement): void {
    take([...(input.files ?? [])]);
    // Otherwise choosing the same file again would do nothing.
    input.value = '';
  }

  return (
    <>
      <label class={`empty drop${over ? ' over' : ''}`} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
        <strong>Drop files here, or choose them</strong>
        <span>
          BTS flights, NOAA or IEM weather: plain, zipped or gzipped. Tarmac tells them apart by their content.
        </span>
        <input class="unseen" type="file" multiple onChange={({ currentTarget }) => onChoose(currentTarget)} />
      </label>
      <label class="choices hint">
        <input type="checkbox" checked={replace} onChange={({ currentTarget }) => setReplace(currentTarget.checked)} />
        <span>
          Withdraw the flights that the next files lack, however many (<code>--replace</code>)
        </span>
      </label>
      {action.busy && (
        <label class="field">
          Uploading {counted(progress.files, 'file')}
          <progress value={progress.share} />
        </label>
      )}
      <ErrorNotice error={action.error} />
    </>
  );
}
