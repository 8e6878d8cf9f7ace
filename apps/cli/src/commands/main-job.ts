import type { Command } from 'commander';

export function addMainJobCommands(_program: Command): void {}
