import { messageOf } from './errors';

/** pip has one exit status for every failure, and its last line is the same for most: the cause stands above it. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/No space left on device|Disk quota exceeded/, 'Free some disk space'],
  [
    /certificate verify failed[^(']*/i,
    "Python does not trust the server's certificate. Set PIP_CERT and SSL_CERT_FILE to a PEM file with its authority's certificate",
  ],
  [/PACKAGES DO NOT MATCH THE HASHES/, "The index gave another file than PyPI's. Check pip's index-url"],
  [
    /Failed to establish a new connection[^']*|Cannot connect to proxy|timed out|Connection (aborted|reset)|urlopen error[^>]*/,
    "Check the network and pip's settings",
  ],
  [/No module named \S+/, 'Install it for this Python'],
  [/No matching distribution found.*/, "Check that pip's index has it"],
];

/** Why pip or a Python script could not fetch something. `fix` has no full stop, so that another way can follow. */
export function pythonFailure(error: unknown): { readonly cause: string; readonly fix: string } {
  const output = messageOf(error).trim();
  for (const [pattern, fix] of CAUSES) {
    const [cause] = pattern.exec(output) ?? [];
    if (cause) return { cause: cause.trim(), fix };
  }
  return { cause: output.split('\n').at(-1)!, fix: "Check pip's settings" };
}
