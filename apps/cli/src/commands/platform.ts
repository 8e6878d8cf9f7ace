import type { Command } from 'commander';

export function addPlatformCommands(_program: Command): void {}
