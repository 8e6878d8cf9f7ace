import type { JSX } from 'preact';
import { Field, Form } from '../parts/form';
import { Page } from '../parts/layout';
import { storedKey, storeKey } from '../api/key';

export function KeyForm({ onDone }: { onDone: () => void }): JSX.Element {
  const use = ({ key = '' }): void => {
    storeKey(key);
    onDone();
  };
  return (
    <Page title="API key" lede="This server needs a key. It is kept in this tab only, until you close it.">
      {storedKey() && (
        <p class="notice bad" role="alert">
          The server does not know that key.
        </p>
      )}
      <Form onSubmit={use}>
        <Field label="Key" name="key" type="password" required pattern="\s*[!-~]+\s*" autocomplete="off" />
        <button>Use this key</button>
      </Form>
    </Page>
  );
}
