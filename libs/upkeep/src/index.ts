export { type Check, runChecks } from './checks';
export { findLeftovers, type Leftovers, removeLeftovers } from './leftovers';
