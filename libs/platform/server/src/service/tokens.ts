/** What any provider may inject, besides the classes that this library exports. */
export const CONFIG = Symbol('Config');
export const LAKE = Symbol('Lake');
export const LOG = Symbol('Log');
