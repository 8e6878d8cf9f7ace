import { messageOf, systemCodeOf } from './errors';

const UNTRUSTED = /^(UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)|CERT_UNTRUSTED)|SELF_SIGNED_CERT/;

function fixFor(code: string): string | undefined {
  if (UNTRUSTED.test(code)) {
    return 'If a proxy or a private authority signed it, or the server omits its intermediate certificate, set NODE_EXTRA_CA_CERTS to a PEM file with that certificate.';
  }
  if (/^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/.test(code)) {
    return "Check this computer's clock. If it is right, the server's owner has to renew the certificate.";
  }
  return /CERT|^INVALID_(CA|PURPOSE)$/.test(code) ? "Check the server's address, and any proxy on the way." : undefined;
}

/** Why TLS refused a server's certificate, if that is behind the error. Trying again does not help then. */
export function certificateProblem(error: unknown): { readonly reason: string; readonly fix: string } | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  const fix = fixFor(systemCodeOf(error) ?? '');
  return fix ? { reason: messageOf(error), fix } : certificateProblem(Reflect.get(error, 'cause'));
}
