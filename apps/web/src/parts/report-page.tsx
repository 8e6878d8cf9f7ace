import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { api } from '../api/client';
import type { Query } from '../shell/address';
import { useLoading } from '../shell/loading';
import { Page } from './layout';
import { Loaded } from './states';

function Viewer({ title, file, html }: { title: string; file: string; html: string }): JSX.Element {
  const copy = useMemo(() => URL.createObjectURL(new Blob([html], { type: 'application/octet-stream' })), [html]);
  useEffect(() => () => URL.revokeObjectURL(copy), [copy]);
  const handOver = ({ currentTarget }: { currentTarget: HTMLIFrameElement }): void =>
    currentTarget.contentWindow?.postMessage(html, '*');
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

interface ReportPageProps {
  title: string;
  /** The name of the download, which also tells one report from another. */
  file: string;
  load: () => Promise<{ html: string }>;
}

function ReportPage({ title, file, load }: ReportPageProps): JSX.Element {
  const report = useLoading(load, file);
  return (
    <Page title={title}>
      <Loaded from={report} what="the report">
        {({ html }) => <Viewer title={title} file={file} html={html} />}
      </Loaded>
    </Page>
  );
}

export function ModelReportPage({ query: { id = '' } }: { query: Query }): JSX.Element {
  return <ReportPage title="Model report" file={`model-${id}.html`} load={() => api.models.getModelReport({ id })} />;
}

export function ExplorationPage(): JSX.Element {
  return <ReportPage title="Exploration" file="exploration.html" load={() => api.insights.getExploration({})} />;
}
