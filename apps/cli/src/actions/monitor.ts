import type { GlobalOptions } from '../shell/options';
import { performOnBackend } from '../shell/perform';
import { describeMonitoring } from '../text/monitoring';

export function monitor(options: GlobalOptions): Promise<void> {
  return performOnBackend(options, async (backend) => {
    const monitoring = await backend.monitoring();
    return { json: monitoring, text: describeMonitoring(monitoring) };
  });
}
