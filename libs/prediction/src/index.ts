export { type Answer, answersOf } from './answers';
export { evaluateFiles, type Evaluation } from './evaluate-files';
export { type FilePrediction, predictFiles } from './predict-files';
export { type Reason, reasonsFor } from './reasons';
export { strangenessOf } from './strangeness';
