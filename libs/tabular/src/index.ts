export { type InputFile, type Leaf, leavesOf, listFiles } from './discover';
export type { Item, Workspace } from './item';
export { openSheet } from './open-sheet';
export type { Content, Recogniser, Selection, Sheet } from './sheet';
