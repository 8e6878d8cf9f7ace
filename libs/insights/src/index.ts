// What the web app asks of the lake.
export { departuresBoard } from './board';
export { coverage } from './coverage';
export { directory } from './directory';
export { PushedEvents } from './pushed-events';
export { LATE_MIN } from './questions';
export { routeHistory } from './route';
export type { Sources } from './sources';
