export { chooseDateOrder, type WrittenDate } from './date-order';
export { selectFlights } from './flights/select';
export type { Mapping } from './header';
export { DATE_ORDERS, type DateOrder, isoDate, parseMoment } from './moments';
export {
  checkMapping,
  type FlightSheet,
  type KnownSheet,
  recognise,
  recogniserFor,
  type ReferenceSheet,
  type WeatherSheet,
} from './recognise';
export { spellingMacros } from './spellings';
export { METAR_START } from './weather/codes';
export { declaredZone } from './weather/iem';
export { MEASURE_NAMES, MEASURES } from './weather/measures';
export { type DecodedMetar, metarDecoder } from './weather/metar';
export { selectWeather } from './weather/select';
export { type InputFile, type Leaf, leavesOf, listFiles } from './tabular/discover';
export type { Item, Workspace } from './tabular/item';
export { openSheet } from './tabular/open-sheet';
export type { Content, Recogniser, Selection, Sheet } from './tabular/sheet';
