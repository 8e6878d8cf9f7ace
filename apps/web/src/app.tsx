import { type JSX, render } from 'preact';
import { useEffect, useErrorBoundary, useRef, useState } from 'preact/hooks';
import { AirportsPage } from './airports/airports-page';
import { AskPage } from './ask/ask-page';
import { DataPage } from './data/data-page';
import { MonitoringPage } from './monitoring/monitoring-page';
import { Page } from './parts/layout';
import { ExplorationPage, ModelReportPage } from './parts/report-page';
import { ErrorNotice } from './parts/states';
import { ComparePage } from './runs/compare-page';
import { RunsPage } from './runs/runs-page';
import { type Address, linkTo, type Query, useAddress } from './shell/address';
import { KEY_NEEDED, storedKey, storeKey } from './api/key';
import { KeyForm } from './shell/key-form';

const TABS = { ask: 'Ask', airports: 'Airports', data: 'Data', runs: 'Runs', monitoring: 'Monitoring' };

const PAGES = new Map<string, { View: (props: { query: Query }) => JSX.Element; tab: keyof typeof TABS }>([
  ['ask', { View: AskPage, tab: 'ask' }],
  ['airports', { View: AirportsPage, tab: 'airports' }],
  ['data', { View: DataPage, tab: 'data' }],
  ['exploration', { View: ExplorationPage, tab: 'data' }],
  ['runs', { View: RunsPage, tab: 'runs' }],
  ['compare', { View: ComparePage, tab: 'runs' }],
  ['report', { View: ModelReportPage, tab: 'runs' }],
  ['monitoring', { View: MonitoringPage, tab: 'monitoring' }],
]);

function forgetKey(): void {
  storeKey(null);
  location.reload();
}

function Header({ page }: { page: string }): JSX.Element {
  return (
    <header class="app-head">
      <a class="brand" href={linkTo('ask')}>
        Tarmac
      </a>
      <nav aria-label="Pages">
        {Object.entries(TABS).map(([tab, name]) => (
          <a href={linkTo(tab)} aria-current={PAGES.get(page)?.tab === tab && 'page'}>
            {name}
          </a>
        ))}
      </nav>
      {storedKey() && (
        <button class="quiet small" onClick={forgetKey}>
          Change key
        </button>
      )}
    </header>
  );
}

function Content({ page, query }: Address): JSX.Element {
  const [error, retry] = useErrorBoundary() as [Error | undefined, () => void];
  const View = PAGES.get(page)?.View;
  if (error)
    return (
      <Page title="Something went wrong">
        <ErrorNotice error={error} retry={retry} />
      </Page>
    );
  return View ? <View query={query} /> : <Page title="No such page" lede="Choose one from the menu." />;
}

function App(): JSX.Element {
  const address = useAddress();
  const [needsKey, setNeedsKey] = useState(false);
  const main = useRef<HTMLElement>(null);
  const shownPage = useRef(address.page);
  useEffect(() => addEventListener(KEY_NEEDED, () => setNeedsKey(true)), []);
  // As on a page load, the keyboard and the screen start again from the top.
  useEffect(() => {
    if (shownPage.current === address.page) return;
    shownPage.current = address.page;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [address.page]);
  return (
    <>
      <Header page={address.page} />
      <main ref={main} tabIndex={-1}>
        {needsKey ? <KeyForm onDone={() => setNeedsKey(false)} /> : <Content key={address.page} {...address} />}
      </main>
    </>
  );
}

render(<App />, document.body);
