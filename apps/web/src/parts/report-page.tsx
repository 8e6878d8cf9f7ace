import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Query } from '../shell/address';
import { request } from '../shell/http';
import { useLoading } from '../shell/loading';
import { Page } from './layout';
import { Loaded } from './states';

function Viewer({ title, file, html }: { title: string; file: string; html: string }): JSX.Element {
  const copy = useMemo(() => URL.createObjectURL(new Blob([html], { type: 'application/octet-stream' })), [html]);
  useEffect(() => () => URL.revokeObjectURL(copy), [copy]);
  const handOver = ({ currentTarget }: Event): void =>
    (currentTarget as HTMLIFrameElement).contentWindow?.postMessage(html, '*');
  return (
    <>
      <p>
        <a href={copy} download={file}>
          Download this report
        </a>
      </p>
      <iframe key={copy} class="viewer" title={title} src="viewer.html" sandbox="allow-scripts" onLoad={handOver} />
    </>
  );
}

function ReportPage({ title, file, path }: { title: string; file: string; path: string }): JSX.Element {
  const report = useLoading(async () => (await request(path)).text(), path);
  return (
    <Page title={title}>
      <Loaded from={report} what="the report">
        {(html) => <Viewer title={title} file={file} html={html} />}
      </Loaded>
    </Page>
  );
}

export function ModelReportPage({ query: { id = '' } }: { query: Query }): JSX.Element {
  return <ReportPage title="Model report" file={`model-${id}.html`} path={`models/${encodeURIComponent(id)}/report`} />;
}

export function ExplorationPage(): JSX.Element {
  return <ReportPage title="Exploration" file="exploration.html" path="insights/exploration" />;
}
