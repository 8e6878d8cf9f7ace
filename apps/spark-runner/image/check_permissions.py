"""Ends the driver's pod at once if it may not manage executors. Spark itself would go on trying for ever."""

import json
import ssl
import sys
from pathlib import Path
from urllib.request import HTTPSHandler, ProxyHandler, Request, build_opener

ACCOUNT = Path("/var/run/secrets/kubernetes.io/serviceaccount")
REVIEWS = "https://kubernetes.default.svc/apis/authorization.k8s.io/v1/selfsubjectaccessreviews"
VERBS = ["create", "get", "list", "watch", "patch"]
# The launcher knows this status, and shows the pod's termination message.
NO_PERMISSION = 77


def may(verb: str, namespace: str) -> bool:
    review = {"spec": {"resourceAttributes": {"namespace": namespace, "verb": verb, "resource": "pods"}}}
    headers = {"Authorization": f"Bearer {(ACCOUNT / 'token').read_text()}", "Content-Type": "application/json"}
    opener = build_opener(ProxyHandler({}), HTTPSHandler(context=ssl.create_default_context(cafile=ACCOUNT / "ca.crt")))
    with opener.open(Request(REVIEWS, json.dumps(review).encode(), headers), timeout=30) as answer:
        return bool(json.load(answer)["status"]["allowed"])


def main() -> None:
    namespace = (ACCOUNT / "namespace").read_text()
    if denied := [verb for verb in VERBS if not may(verb, namespace)]:
        message = f"the Spark driver's service account cannot {', '.join(denied)} pods in namespace {namespace}"
        Path("/dev/termination-log").write_text(message)
        sys.exit(NO_PERMISSION)


if __name__ == "__main__":
    main()
