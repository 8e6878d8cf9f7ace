export { departuresBoard } from './board';
export { coverage } from './coverage';
export { directory } from './directory';
export { PushedEvents } from './pushed-events';
export { LATE_MIN } from './questions';
export { routeHistory } from './route';
export type { Sources } from './sources';
export { monitor } from './monitoring/monitor';
export { type ServedAnswer, ServedLog } from './monitoring/served-log';
