export { monitor } from './monitor';
export { ServedLog } from './served-log';
