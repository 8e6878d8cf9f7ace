import type { CoreV1Event, V1ContainerStatus, V1Pod } from '@kubernetes/client-node';

export type TroubleKind =
  | 'bad_image'
  | 'bad_reference'
  | 'unschedulable'
  | 'missing_permission'
  | 'pod_refused'
  | 'out_of_memory'
  | 'disrupted';

/** Something that Kubernetes itself says is wrong. It is read from statuses and events, never from logs. */
export interface Trouble {
  readonly kind: TroubleKind;
  /** A sentence that starts with the trouble's name. */
  readonly description: string;
  /** Whether time may cure it, as when a registry is down or a node is being added. */
  readonly mayPass: boolean;
}

/** EX_NOPERM. A container that ends with it says in its termination message what it may not do. */
const NO_PERMISSION = 77;

const PULL_FAILED = ['ErrImagePull', 'ImagePullBackOff'];
const PULL_IMPOSSIBLE = ['InvalidImageName', 'ErrImageNeverPull'];

function trouble(kind: TroubleKind, mayPass: boolean, text: string): Trouble {
  return { kind, mayPass, description: `${text.trim().replace(/\.$/, '')}.` };
}

function containerTrouble(pod: V1Pod, { name, image, state }: V1ContainerStatus): Trouble | undefined {
  const subject = `pod ${pod.metadata?.name}`;
  const { reason = '', message = '' } = state?.waiting ?? state?.terminated ?? {};
  if (PULL_FAILED.includes(reason) || PULL_IMPOSSIBLE.includes(reason)) {
    const text = `Bad image: ${subject} cannot get ${image} (${reason}). ${message}`;
    return trouble('bad_image', PULL_FAILED.includes(reason), text);
  }
  if (reason === 'CreateContainerConfigError') {
    return trouble('bad_reference', true, `Bad reference: ${subject} cannot start (${reason}): ${message}`);
  }
  if (reason === 'OOMKilled') {
    const limit = pod.spec?.containers.find((container) => container.name === name)?.resources?.limits?.['memory'];
    return trouble(
      'out_of_memory',
      false,
      `Out of memory: ${subject} was killed (OOMKilled)${limit ? ` at ${limit}` : ''}`,
    );
  }
  if (state?.terminated?.exitCode !== NO_PERMISSION) return undefined;
  return trouble('missing_permission', false, `Missing permission: ${message}`);
}

function placementTrouble({ metadata, status }: V1Pod): Trouble | undefined {
  const unplaced = status?.conditions?.find(({ reason }) => reason === 'Unschedulable');
  if (unplaced)
    return trouble('unschedulable', true, `Unschedulable: no node takes pod ${metadata?.name}. ${unplaced.message}`);
  const disruption = status?.conditions?.find(({ type, status }) => type === 'DisruptionTarget' && status === 'True');
  const cause = disruption ?? (status?.reason === 'Evicted' ? status : undefined);
  return cause && trouble('disrupted', false, `Evicted: pod ${metadata?.name} lost its node. ${cause.message ?? ''}`);
}

export function troubleOf(pod: V1Pod): Trouble | undefined {
  const containers = [...(pod.status?.initContainerStatuses ?? []), ...(pod.status?.containerStatuses ?? [])];
  return containers.map((container) => containerTrouble(pod, container)).find(Boolean) ?? placementTrouble(pod);
}

/** Why a Job has no pod: a quota, a security profile or a missing service account. */
export function refusalIn(events: readonly CoreV1Event[]): Trouble | undefined {
  const refusal = events.findLast(({ reason }) => reason === 'FailedCreate');
  return refusal && trouble('pod_refused', true, `Pod refused: ${refusal.message}`);
}
