import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openLake } from '@tarmac/lake';
import { behavesAsALake } from './conformance';

const root = mkdtempSync(join(tmpdir(), 'tarmac-folder-'));
afterAll(() => rmSync(root, { recursive: true }));

describe('a lake in a folder', () => behavesAsALake(() => openLake(join(mkdtempSync(join(root, 'in-')), 'lake'))));
