import type { CoreV1Event, V1ContainerStatus, V1Pod } from '@kubernetes/client-node';

export type ProblemKind =
  | 'bad_image'
  | 'bad_reference'
  | 'unschedulable'
  | 'missing_permission'
  | 'pod_refused'
  | 'out_of_memory'
  | 'disrupted';

/** Something that Kubernetes itself says is wrong. It is read from statuses and events, never from logs. */
export interface Problem {
  readonly kind: ProblemKind;
  /** A sentence that starts with the problem's name. */
  readonly description: string;
  /** Whether time may cure it, as when a registry is down or a node is being added. */
  readonly transient: boolean;
}

/** EX_NOPERM. A container that ends with it says in its termination message what it may not do. */
const NO_PERMISSION = 77;

const PULL_FAILED = ['ErrImagePull', 'ImagePullBackOff'];
const PULL_IMPOSSIBLE = ['InvalidImageName', 'ErrImageNeverPull'];

function problem(kind: ProblemKind, transient: boolean, text: string): Problem {
  return { kind, transient, description: `${text.trim().replace(/\.$/, '')}.` };
}

function containerProblem(pod: V1Pod, { name, image, state }: V1ContainerStatus): Problem | undefined {
  const subject = `pod ${pod.metadata?.name}`;
  const { reason = '', message = '' } = state?.waiting ?? state?.terminated ?? {};
  if (PULL_FAILED.includes(reason) || PULL_IMPOSSIBLE.includes(reason)) {
    const text = `Bad image: ${subject} cannot get ${image} (${reason}). ${message}`;
    return problem('bad_image', PULL_FAILED.includes(reason), text);
  }
  if (reason === 'CreateContainerConfigError') {
    return problem('bad_reference', true, `Bad reference: ${subject} cannot start (${reason}): ${message}`);
  }
  if (reason === 'OOMKilled') {
    const limit = pod.spec?.containers.find((container) => container.name === name)?.resources?.limits?.['memory'];
    return problem(
      'out_of_memory',
      false,
      `Out of memory: ${subject} was killed (OOMKilled)${limit ? ` at ${limit}` : ''}`,
    );
  }
  if (state?.terminated?.exitCode !== NO_PERMISSION) return undefined;
  return problem('missing_permission', false, `Missing permission: ${message}`);
}

function placementProblem({ metadata, status }: V1Pod): Problem | undefined {
  const unplaced = status?.conditions?.find(({ reason }) => reason === 'Unschedulable');
  if (unplaced)
    return problem('unschedulable', true, `Unschedulable: no node takes pod ${metadata?.name}. ${unplaced.message}`);
  const disruption = status?.conditions?.find(({ type, status }) => type === 'DisruptionTarget' && status === 'True');
  const cause = disruption ?? (status?.reason === 'Evicted' ? status : undefined);
  return cause && problem('disrupted', false, `Evicted: pod ${metadata?.name} lost its node. ${cause.message ?? ''}`);
}

export function problemOf(pod: V1Pod): Problem | undefined {
  const containers = [...(pod.status?.initContainerStatuses ?? []), ...(pod.status?.containerStatuses ?? [])];
  return containers.map((container) => containerProblem(pod, container)).find(Boolean) ?? placementProblem(pod);
}

/** Why a Job has no pod: a quota, a security profile or a missing service account. */
export function refusalIn(events: readonly CoreV1Event[]): Problem | undefined {
  const refusal = events.findLast(({ reason }) => reason === 'FailedCreate');
  return refusal && problem('pod_refused', true, `Pod refused: ${refusal.message}`);
}
